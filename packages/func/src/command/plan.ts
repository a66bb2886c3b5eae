// From a signature and the user's overrides to the arguments of a command. Nothing is loaded or defined yet.
import { own, type ParamOverrides, type Params, unknownKeyError } from '../options.js';
import { REBUILD } from '../signatures/built.js';
import { type Parameter, type Signature, SYMBOL_KEY, type Type } from '../signatures/format.js';
import {
  errorOf,
  typeOverrideFor,
  hasMissingType,
  type TypeRegistry,
  type ArgumentPlan,
  planArgument,
} from './argument-plan.js';
import { legacyNameOf, namesOf } from './names.js';

/** A function, and all that the user has said about it. */
export interface CommandSource extends Pick<TypeRegistry, 'types'> {
  readonly signature: Signature;
  readonly format: number;
  /** Starts each error: `function hello`. */
  readonly label: string;
  readonly params: Params | undefined;
  /** The names that an override may have. */
  readonly overrideNames: readonly string[];
}

/** What becomes of a parameter or a property. With neither a slot nor properties, it is left out. */
export interface ParameterPlan {
  readonly parameter: Parameter;
  readonly overrides: ParamOverrides;
  readonly slot?: ArgumentPlan;
  readonly properties?: readonly ParameterPlan[];
  /** The keys of `params` that it answers to. */
  readonly keys: readonly string[];
  readonly errors: readonly string[];
}

export interface CommandPlan {
  readonly description: string | undefined;
  /** One for each parameter. */
  readonly parts: readonly ParameterPlan[];
  readonly slots: readonly ArgumentPlan[];
  /** All that keeps the function from being a command. */
  readonly errors: readonly string[];
  /** The error of a key of `params` that names nothing. */
  readonly unknownKey: string | undefined;
}

type PlanContext = CommandSource & TypeRegistry & { readonly takenNames: readonly string[] };

/** Of overloads, the first without an error. */
export function planCommand(
  request: CommandSource,
  missingSpec: TypeRegistry['missingSpec'] = () => undefined,
): CommandPlan {
  const { signature, label, params = {} } = request;
  const plans = (signature.overloads ?? [signature]).map(({ parameters, description = signature.description }) => {
    const context = { ...request, missingSpec, takenNames: takenNamesOf(parameters, params) };
    const parts = parameters.map((parameter) => planParameter(parameter, undefined, context));
    const keys = parts.flatMap((part) => part.keys);
    const unknownKey = unknownKeyError(params, keys, `${label} has no parameter`);
    const errors = [...(unknownKey ? [unknownKey] : []), ...parts.flatMap((part) => part.errors)];
    return { description, parts, slots: argumentsOf(parts), errors, unknownKey };
  });
  return plans.find(({ errors }) => errors.length === 0) ?? plans.find(({ unknownKey }) => !unknownKey) ?? plans[0]!;
}

/** It is needed before any class is fetched, so one without an `argSpec` is taken to have no spec. */
export function descriptionOf(request: CommandSource): string | undefined {
  if (!request.signature.overloads) return request.signature.description;
  return planCommand(request, ({ hasSpec }) => (hasSpec ? undefined : 'no spec')).description;
}

function takenNamesOf(parameters: readonly Parameter[], params: Params): string[] {
  const all = parameters.flatMap((one) => (one.type.kind === 'object' ? one.type.properties : [one]));
  return [...all.map(({ name }) => legacyNameOf(name)), ...Object.values(params).flatMap(({ name }) => name ?? [])];
}

function argumentsOf(parts: readonly ParameterPlan[]): ArgumentPlan[] {
  return parts.flatMap(({ slot, properties = [] }) => slot ?? argumentsOf(properties));
}

function planParameter(parameter: Parameter, owner: Parameter | undefined, context: PlanContext): ParameterPlan {
  const { params = {}, label, format, overrideNames, takenNames } = context;
  const path = owner ? `${owner.name}.${parameter.name}` : parameter.name;
  const overrides = own(params, path) ?? own(params, parameter.name) ?? {};
  const where = `${label}, parameter ${path}`;
  const leftOut = { parameter, overrides, keys: [parameter.name, path], errors: [] };
  const unknownKey = unknownKeyError(overrides, overrideNames, `${where}: there is no override`);
  if (unknownKey)
    return {
      ...leftOut,
      errors: [unknownKey.endsWith('?') ? unknownKey : `${unknownKey}; one of a plugin's needs it in plugins`],
    };
  if (overrides.skip || parameter.name.startsWith(SYMBOL_KEY)) return leftOut;

  const readAs = (type: Type): ParameterPlan => {
    const isWhole = owner ?? parameter.rest ?? overrides.type ?? typeOverrideFor(type, context);
    if (type.kind === 'object' && !isWhole) return planOptionsObject(parameter, type.properties, context);
    const names = overrides.name === undefined ? namesOf(parameter.name, takenNames) : { name: overrides.name };
    const slot = planArgument({ ...names, parameter, type, owner, overrides, where }, context);
    const error = errorOf(slot, context);
    const hint =
      format < 3 && error?.includes('cannot be read')
        ? `. Its signatures are in an older format, so it may do to ${REBUILD}`
        : '';
    return { ...leftOut, slot, errors: error ? [`${where}: ${error}${hint}`] : [] };
  };
  const { type } = parameter;
  const attempts = [type, ...((overrides.type === undefined && type.alternatives) || [])].map(readAs);
  const readable = attempts.find(({ errors }) => errors.length === 0);
  if (readable) return readable;

  // An override shows that it was meant to be read. Older formats do not tell whether it could have been.
  const isIntended =
    attempts.some(({ keys }) => keys.some((key) => own(params, key))) || argumentsOf(attempts).some(hasMissingType);
  const canBeLeftOut = parameter.optional ?? parameter.nullable ?? parameter.fallback !== undefined;
  if (canBeLeftOut && !isIntended && format >= 3) return leftOut;
  return attempts.find(({ properties }) => properties) ?? attempts[0]!;
}

function planOptionsObject(declared: Parameter, fields: readonly Parameter[], context: PlanContext): ParameterPlan {
  // An object that needs no option is never absent, and so never `null`.
  const needsOptions = fields.some(({ optional, type }) => !optional && type.kind !== 'boolean');
  const parameter: Parameter = declared.nullable && needsOptions ? { ...declared, optional: true } : declared;
  const properties = fields.map((property) => planParameter(property, parameter, context));
  const [keys, errors] = [properties.flatMap((part) => part.keys), properties.flatMap((part) => part.errors)];
  return { parameter, overrides: {}, properties, keys, errors };
}
