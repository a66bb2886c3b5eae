// Makes a type from a validator of zod, valibot, ArkType or any other library that implements Standard Schema.
import { awaitStep, DefinitionError, runMaybeAsync, type Spec, type Steps } from '@spargear/core';
import { validateOptions } from './options.js';

/** One reason why a schema rejected a value. `path` leads to the part of the value that it is about. */
interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

/** The result of a schema's `validate`: the output value, or else the issues. */
interface ValidationResult {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

/** A schema of zod, valibot, ArkType or any other library that implements Standard Schema (standardschema.dev). */
export interface StandardSchema {
  /** The standard's entry point. Only its `validate` is called. */
  readonly '~standard': { readonly validate: (value: unknown) => ValidationResult | PromiseLike<ValidationResult> };
}

/** The type of a schema's output: the one that it declares, or else the one that its `validate` returns. */
export type OutputOf<Schema> = Schema extends { readonly '~standard': infer Standard }
  ? Standard extends { readonly types?: { readonly output: infer Output } | undefined; readonly validate: unknown }
    ? unknown extends Output
      ? Validated<Standard['validate']>
      : Output
    : unknown
  : never;

/** The type of the `value` that a `validate` function returns. */
type Validated<Validate> = Validate extends (value: never) => infer Result
  ? Extract<Awaited<Result>, { readonly value: unknown }>['value']
  : unknown;

/** The options of {@link schemaSpec}. */
export interface SchemaOptions<From> {
  /**
   * A spec that converts the text before the schema sees it, such as `jsonSpec()` or `intSpec()`. It also supplies
   * the default flags, the help and tab completion. By default the schema is given the text itself.
   */
  readonly from?: From;
}

/** The default flags that a schema's spec takes over from `from`. They decide the argument's key in the result. */
type Inherited<From> = From extends { readonly names: infer Names } ? { readonly names: Names } : unknown;

/** Either step may be async. If neither is, the result is not a promise, so the schema works under `parseArgs`. */
function* convertAndValidate(text: string, from: Spec, schema: StandardSchema): Steps<unknown> {
  const input = yield* awaitStep(from.fromString(text));
  const result = yield* awaitStep(schema['~standard'].validate(input));
  if (!result.issues) return result.value;
  throw new Error(Array.from(result.issues, formatIssue).join('; '), { cause: result.issues });
}

function formatIssue({ message, path = [] }: Issue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

/**
 * A type that validates and converts a value with a schema of zod, valibot or another Standard Schema library.
 * The schema's messages become the usage error. An async schema needs `run()` or one of the `…Async` methods.
 * @example
 * ```ts
 * declare const limits: StandardSchema; // such as z.object({ cpu: z.number() })
 * parser.addOptional('--limits', { type: schemaSpec(limits, { from: jsonSpec() }) });
 * ```
 */
export function schemaSpec<Schema extends StandardSchema, From extends Spec = Spec>(
  schema: Schema,
  options?: SchemaOptions<From>,
): Spec<OutputOf<Schema>> & Inherited<From>;
export function schemaSpec(schema: StandardSchema, options: SchemaOptions<Spec> = {}): Spec {
  if (!isStandardSchema(schema)) throw new DefinitionError('schemaSpec takes a Standard Schema');
  validateOptions('schemaSpec', options, { from: true });
  const { from = { fromString: (text) => text } } = options;
  if (typeof from?.fromString !== 'function') {
    throw new DefinitionError('schemaSpec: from must be a spec, such as jsonSpec()');
  }
  // Only these fields carry over. The others, such as `format`, are about `from`'s values, which the schema may change.
  const { name, names, metavar, help, completer } = from;
  const fromString = (text: string): unknown => runMaybeAsync(convertAndValidate(text, from, schema));
  return { name, names, metavar, help, completer, fromString };
}

export function isStandardSchema(type: unknown): type is StandardSchema {
  return typeof (type as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}
