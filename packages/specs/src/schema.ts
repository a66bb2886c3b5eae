import { DefinitionError, type Spec } from '@spargear/core';
import { checkOptions } from './options.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

/** The part of the Standard Schema interface that is used here. zod, valibot and ArkType schemas have it. */
export interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => Verdict | PromiseLike<Verdict> };
}

/** What a schema gives: the output that it declares, or else what its `validate` returns. */
export type OutputOf<Schema> = Schema extends { readonly '~standard': infer Standard }
  ? Standard extends { readonly types?: { readonly output: infer Output } | undefined; readonly validate: unknown }
    ? unknown extends Output
      ? Validated<Standard['validate']>
      : Output
    : unknown
  : never;

type Validated<Validate> = Validate extends (value: never) => infer Result
  ? Extract<Awaited<Result>, { readonly value: unknown }>['value']
  : unknown;

export interface SchemaOptions<From> {
  /** A spec that converts the text first, for a schema that wants something other than a string. */
  readonly from?: From;
}

/** What `from` passes on that the compiler needs to know of. */
type Inherited<From> = From extends { readonly names: infer Names } ? { readonly names: Names } : unknown;

/** Waits only if it has to, so that a schema that is not async works under `parseArgs`. */
function after<Value>(pending: Value | PromiseLike<Value>, next: (value: Value) => unknown): unknown {
  const isPromise = typeof (pending as Partial<PromiseLike<Value>> | null | undefined)?.then === 'function';
  return isPromise ? (pending as PromiseLike<Value>).then(next) : next(pending as Value);
}

function valueOf(verdict: Verdict): unknown {
  if (!verdict.issues) return verdict.value;
  throw new Error(Array.from(verdict.issues, describe).join('; '), { cause: verdict.issues });
}

function describe({ message, path = [] }: Issue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

/**
 * Checks and converts a value with a Standard Schema. An async schema needs `run()` or one of the `…Async` calls.
 * @example parser.addOptional('--limits', { type: schemaSpec(z.object({ cpu: z.number() }), { from: jsonSpec() }) })
 */
export function schemaSpec<Schema extends StandardSchema, From extends Spec = Spec>(
  schema: Schema,
  options?: SchemaOptions<From>,
): Spec<OutputOf<Schema>> & Inherited<From>;
export function schemaSpec(schema: StandardSchema, options: SchemaOptions<Spec> = {}): Spec {
  if (!isStandardSchema(schema)) throw new DefinitionError('schemaSpec takes a Standard Schema');
  checkOptions('schemaSpec', options, ['from']);
  const { from = { fromString: (text) => text } } = options;
  if (typeof from?.fromString !== 'function') {
    throw new DefinitionError('schemaSpec: from must be a spec, such as jsonSpec()');
  }
  // The rest of `from` speaks of its own values, which the schema may change.
  const { name, names, metavar, help, completer } = from;
  const validate = (input: unknown): unknown => after(schema['~standard'].validate(input), valueOf);
  return { name, names, metavar, help, completer, fromString: (text) => after(from.fromString(text), validate) };
}

export function isStandardSchema(type: unknown): type is StandardSchema {
  return typeof (type as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}
