// Plans a function's command from its signature and the program's overrides: which parameters become arguments of the
// command line, and which are left out. A plan is plain data. Nothing is loaded or defined here.
import { own, type ParamOverrides, type Params, unknownKeyError, unknownOverrideError } from '../options.js';
import { type Overload, type Parameter, type Signature, SYMBOL_KEY, type Type } from '../signatures/format.js';
import {
  type ArgumentPlan,
  type ErrorInfo,
  errorOf,
  hasBuiltInType,
  hasMissingType,
  type Reader,
  noSpecError,
  pathOfParameter,
  planArgument,
  typeOverrideFor,
  type TypeRegistry,
  wordReadersOf,
} from './argument-plan.js';
import { legacyNameOf, namesOf } from './names.js';
import { mergeOverloads } from './overloads.js';

/** A function's signature, and all that the program says about it. */
export interface CommandSource extends TypeRegistry {
  readonly signature: Signature;
  /** Starts each error message: `function hello`. */
  readonly label: string;
  readonly params: Params | undefined;
  /** The options that plugins add, which are valid overrides too. If it is absent, overrides are not checked. */
  readonly pluginOptions?: readonly string[];
}

/** An error in the parameter at `path`, or else in the `params` option as a whole. */
export interface PlanError extends ErrorInfo {
  readonly path?: string;
}

/** What becomes of a parameter or a property: one argument, a set of properties, or neither if it is left out. */
export interface ParameterPlan {
  readonly parameter: Parameter;
  readonly overrides: ParamOverrides;
  readonly argument?: ArgumentPlan;
  readonly properties?: readonly ParameterPlan[];
  /** The keys of `params` that refer to the parameter or to its properties. */
  readonly keys: readonly string[];
  readonly errors: readonly PlanError[];
  /** Why an optional parameter is left out: the errors that it would have had. */
  readonly leftOutFor?: readonly PlanError[];
}

/** One way to call the function: its only signature, or one of its overloads. */
export interface OverloadPlan {
  readonly declared: Overload;
  readonly parameters: readonly ParameterPlan[];
  readonly arguments: readonly ArgumentPlan[];
  readonly errors: readonly PlanError[];
}

export interface CommandPlan {
  readonly label: string;
  readonly description: string | undefined;
  /** The arguments of the command line. */
  readonly arguments: readonly ArgumentPlan[];
  /** The ways in which the command calls the function, in order of preference. There is at least one. */
  readonly overloads: readonly OverloadPlan[];
  /** Everything that keeps the function from being a command. */
  readonly errors: readonly PlanError[];
}

/** What all the parameters of one overload are planned with. */
interface PlanContext extends CommandSource {
  readonly siblings: readonly Parameter[];
}

export function planCommand(source: CommandSource): CommandPlan {
  const { signature, label } = source;
  if (signature.overloads) return planOverloaded(source);
  const only = planOverload(signature, source);
  return {
    label,
    description: signature.description,
    arguments: only.arguments,
    overloads: [only],
    errors: only.errors,
  };
}

/** Bases the command on the first overload that can be read, and from format 4 on adds what the others take. */
function planOverloaded(source: CommandSource): CommandPlan {
  const { signature, label, format } = source;
  const all = signature.overloads!.map((overload) => planOverload(overload, source));
  const readable = all.filter(({ errors }) => errors.length === 0);
  const first =
    readable.find((overload) => !needsFormat4(overload.arguments)) ??
    readable[0] ??
    // Report the errors of an overload that `params` was written for.
    all.find(({ errors }) => errors.every(({ path }) => path !== undefined)) ??
    all[0]!;
  const merged = mergeOverloads(first, format >= 4 ? readable.filter((overload) => overload !== first) : []);
  return { ...merged, label, description: merged.description ?? signature.description, errors: first.errors };
}

export function planOverload(declared: Overload, source: CommandSource): OverloadPlan {
  const { params, label } = source;
  const context = { ...source, siblings: declared.parameters };
  const parameters = declared.parameters.map((parameter) => planParameter(parameter, undefined, context));
  const errors = parameters.flatMap((plan) => plan.errors);
  const unknownKey = params && unknownKeyError(params, keysOf(parameters), `${label} has no parameter`);
  if (unknownKey) errors.unshift({ reason: unknownKey });
  return { declared, parameters, arguments: argumentsOf(parameters), errors };
}

/** Returns the description for the list of commands, which is made before any class is imported. */
export function descriptionOf(source: CommandSource): string | undefined {
  const { overloads, description } = source.signature;
  return overloads ? planCommand({ ...source, missingSpec: unlessDeclared }).description : description;
}

/** A `missingSpec` for when classes cannot be imported. It counts only a `static argSpec` as a spec. */
export function unlessDeclared(reader: Reader): ErrorInfo | undefined {
  return reader.kind === 'class' && !reader.hasSpec ? noSpecError(reader) : undefined;
}

/** Words an error for a `DefinitionError`. */
export function formatError(label: string, { path, reason, remedy }: PlanError): string {
  return path === undefined ? reason : `${label}, parameter ${path}: ${reason}${remedy ? `; ${remedy}` : ''}`;
}

function argumentsOf(plans: readonly ParameterPlan[]): ArgumentPlan[] {
  return plans.flatMap(({ argument, properties }) => argument ?? (properties ? argumentsOf(properties) : []));
}

function keysOf(plans: readonly ParameterPlan[]): string[] {
  return plans.flatMap(({ keys }) => keys);
}

/** Plans a parameter, or a property of the options object `owner`. */
function planParameter(parameter: Parameter, owner: Parameter | undefined, context: PlanContext): ParameterPlan {
  const { params, pluginOptions } = context;
  const path = pathOfParameter({ parameter, owner });
  const given = params && (own(params, path) ?? own(params, parameter.name));
  const leftOut = { parameter, overrides: given ?? {}, keys: [parameter.name, path], errors: [] };
  const reason = given && pluginOptions && unknownOverrideError(given, pluginOptions);
  if (reason) return { ...leftOut, errors: [{ path, reason }] };
  if (given?.skip || parameter.name.startsWith(SYMBOL_KEY)) return leftOut;

  const readAs = (type: Type): ParameterPlan => {
    const { overrides } = leftOut;
    if (type.kind === 'object' && !(owner ?? parameter.rest ?? overrides.type ?? typeOverrideFor(type, context)))
      return planOptionsObject(parameter, type.properties, context);
    const names =
      overrides.name === undefined ? namesOf(parameter.name, () => takenNames(context)) : { name: overrides.name };
    const argument = planArgument({ ...names, parameter, type, owner, overrides }, context);
    const error = errorOf(argument, context);
    return { ...leftOut, argument, errors: error ? [{ ...error, path }] : [] };
  };
  const declared = readAs(parameter.type);
  const { argument, errors } = declared;
  if (errors.length === 0 && argument && hasBuiltInType(argument) && !('since' in argument.reader)) return declared;
  const alternatives = (given?.type === undefined && parameter.type.alternatives) || [];
  return chooseReading([declared, ...alternatives.map(readAs)], leftOut, context);
}

/** Takes the first of a parameter's `readings` that works. If none does, an optional parameter is left out. */
function chooseReading(
  readings: readonly ParameterPlan[],
  leftOut: ParameterPlan,
  context: PlanContext,
): ParameterPlan {
  const { params, format } = context;
  const { optional, nullable, fallback } = leftOut.parameter;
  const canBeLeftOut = optional ?? nullable ?? fallback !== undefined;
  const working = readings.filter((one) => one.errors.length === 0 && !(canBeLeftOut && isShadowed(one, context)));
  const readable = working.find((one) => !needsFormat4(argumentsOf([one]))) ?? working[0];
  if (readable) return canBeLeftOut && needsFormat4(argumentsOf([readable])) ? yielding(readable) : readable;

  const failed = readings.find(({ properties }) => properties) ?? readings[0]!;
  // An override shows that the parameter was meant to be read, and a missing type may hide that it was. Formats before
  // 3 have no alternatives, so they do not tell whether it could have been.
  const isIntended = keysOf(readings).some((key) => own(params, key)) || argumentsOf(readings).some(hasMissingType);
  return canBeLeftOut && !isIntended && format >= 3 ? { ...leftOut, leftOutFor: failed.errors } : failed;
}

function planOptionsObject(declared: Parameter, fields: readonly Parameter[], context: PlanContext): ParameterPlan {
  // An object that may be `null` is `null` until an option is given, unless it needs none and can always be built.
  const needsOptions = fields.some(({ optional, type }) => !optional && type.kind !== 'boolean');
  const parameter: Parameter = declared.nullable && needsOptions ? { ...declared, optional: true } : declared;
  const properties = fields.map((property) => planParameter(property, parameter, context));
  const errors = properties.flatMap((plan) => plan.errors);
  return { parameter, overrides: {}, properties, keys: keysOf(properties), errors };
}

/** Whether one of the arguments could not be read in format 3, and does not yet give way to those that could. */
function needsFormat4(plans: readonly ArgumentPlan[]): boolean {
  return plans.some((plan) => !plan.yields && wordReadersOf(plan).some((reader) => 'since' in reader));
}

/** Whether a reading that would yield has the name of another parameter, which then keeps that name for itself. */
function isShadowed({ argument }: ParameterPlan, context: PlanContext): boolean {
  if (!argument || !needsFormat4([argument])) return false;
  return takenNames(context).filter((name) => name === argument.name).length > 1;
}

/** Makes all of a parameter's arguments give way to the command's others. */
function yielding(plan: ParameterPlan): ParameterPlan {
  const { argument, properties } = plan;
  return { ...plan, argument: argument && { ...argument, yields: true }, properties: properties?.map(yielding) };
}

/** Lists the names that the overload's parameters have by their legacy spelling or by an override. */
function takenNames({ siblings, params = {} }: PlanContext): string[] {
  const all = siblings.flatMap((one) => (one.type.kind === 'object' ? one.type.properties : [one]));
  return [...all.map(({ name }) => legacyNameOf(name)), ...Object.values(params).flatMap(({ name }) => name ?? [])];
}
