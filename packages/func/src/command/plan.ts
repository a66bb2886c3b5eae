// From a signature and the user's overrides to the arguments of a command. Nothing is loaded or defined yet.
import { own, type ParamOverrides, type Params, strayKey } from '../options.js';
import { REBUILD } from '../signatures/built.js';
import { type Parameter, type Signature, SYMBOL_KEY, type Type } from '../signatures/format.js';
import { flawOf, givenFor, isUnknown, type Knowledge, type Slot, slotOf } from './argument-plan.js';
import { formerNameOf, namesOf } from './names.js';

/** A function, and all that the user has said about it. */
export interface Request extends Pick<Knowledge, 'types'> {
  readonly signature: Signature;
  readonly format: number;
  /** Starts each error: `function hello`. */
  readonly label: string;
  readonly params: Params | undefined;
  /** The names that an override may have. */
  readonly overrideNames: readonly string[];
}

/** What becomes of a parameter or a property. With neither a slot nor properties, it is left out. */
export interface Part {
  readonly parameter: Parameter;
  readonly overrides: ParamOverrides;
  readonly slot?: Slot;
  readonly properties?: readonly Part[];
  /** The keys of `params` that it answers to. */
  readonly keys: readonly string[];
  readonly flaws: readonly string[];
}

export interface Plan {
  readonly description: string | undefined;
  /** One for each parameter. */
  readonly parts: readonly Part[];
  readonly slots: readonly Slot[];
  /** All that keeps the function from being a command. */
  readonly flaws: readonly string[];
  /** The flaw of a key of `params` that names nothing. */
  readonly stray: string | undefined;
}

type Setting = Request & Knowledge & { readonly takenNames: readonly string[] };

/** Of overloads, the first without a flaw. */
export function planOf(request: Request, specless: Knowledge['specless'] = () => undefined): Plan {
  const { signature, label, params = {} } = request;
  const plans = (signature.overloads ?? [signature]).map(({ parameters, description = signature.description }) => {
    const setting = { ...request, specless, takenNames: takenNamesOf(parameters, params) };
    const parts = parameters.map((parameter) => partOf(parameter, undefined, setting));
    const keys = parts.flatMap((part) => part.keys);
    const stray = strayKey(params, keys, `${label} has no parameter`);
    const flaws = [...(stray ? [stray] : []), ...parts.flatMap((part) => part.flaws)];
    return { description, parts, slots: slotsOf(parts), flaws, stray };
  });
  return plans.find(({ flaws }) => flaws.length === 0) ?? plans.find(({ stray }) => !stray) ?? plans[0]!;
}

/** It is needed before any class is fetched, so one without an `argSpec` is taken to have no spec. */
export function descriptionOf(request: Request): string | undefined {
  if (!request.signature.overloads) return request.signature.description;
  return planOf(request, ({ hasSpec }) => (hasSpec ? undefined : 'no spec')).description;
}

function takenNamesOf(parameters: readonly Parameter[], params: Params): string[] {
  const all = parameters.flatMap((one) => (one.type.kind === 'object' ? one.type.properties : [one]));
  return [...all.map(({ name }) => formerNameOf(name)), ...Object.values(params).flatMap(({ name }) => name ?? [])];
}

function slotsOf(parts: readonly Part[]): Slot[] {
  return parts.flatMap(({ slot, properties = [] }) => slot ?? slotsOf(properties));
}

function partOf(parameter: Parameter, owner: Parameter | undefined, setting: Setting): Part {
  const { params = {}, label, format, overrideNames, takenNames } = setting;
  const path = owner ? `${owner.name}.${parameter.name}` : parameter.name;
  const overrides = own(params, path) ?? own(params, parameter.name) ?? {};
  const where = `${label}, parameter ${path}`;
  const leftOut = { parameter, overrides, keys: [parameter.name, path], flaws: [] };
  const stray = strayKey(overrides, overrideNames, `${where}: there is no override`);
  if (stray)
    return { ...leftOut, flaws: [stray.endsWith('?') ? stray : `${stray}; one of a plugin's needs it in plugins`] };
  if (overrides.skip || parameter.name.startsWith(SYMBOL_KEY)) return leftOut;

  const readAs = (type: Type): Part => {
    const isWhole = owner ?? parameter.rest ?? overrides.type ?? givenFor(type, setting);
    if (type.kind === 'object' && !isWhole) return objectPartOf(parameter, type.properties, setting);
    const names = overrides.name === undefined ? namesOf(parameter.name, takenNames) : { name: overrides.name };
    const slot = slotOf({ ...names, parameter, type, owner, overrides, where }, setting);
    const flaw = flawOf(slot, setting);
    const hint =
      format < 3 && flaw?.includes('cannot be read')
        ? `. Its signatures are in an older format, so it may do to ${REBUILD}`
        : '';
    return { ...leftOut, slot, flaws: flaw ? [`${where}: ${flaw}${hint}`] : [] };
  };
  const { type } = parameter;
  const attempts = [type, ...((overrides.type === undefined && type.alternatives) || [])].map(readAs);
  const readable = attempts.find(({ flaws }) => flaws.length === 0);
  if (readable) return readable;

  // An override shows that it was meant to be read. Older formats do not tell whether it could have been.
  const isMeant =
    attempts.some(({ keys }) => keys.some((key) => own(params, key))) || slotsOf(attempts).some(isUnknown);
  const isSpare = parameter.optional ?? parameter.nullable ?? parameter.fallback !== undefined;
  if (isSpare && !isMeant && format >= 3) return leftOut;
  return attempts.find(({ properties }) => properties) ?? attempts[0]!;
}

function objectPartOf(declared: Parameter, fields: readonly Parameter[], setting: Setting): Part {
  // An object that needs no option is never absent, and so never `null`.
  const needsOptions = fields.some(({ optional, type }) => !optional && type.kind !== 'boolean');
  const parameter: Parameter = declared.nullable && needsOptions ? { ...declared, optional: true } : declared;
  const properties = fields.map((property) => partOf(property, parameter, setting));
  const [keys, flaws] = [properties.flatMap((part) => part.keys), properties.flatMap((part) => part.flaws)];
  return { parameter, overrides: {}, properties, keys, flaws };
}
