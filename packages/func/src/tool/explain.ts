// `spargear-func explain`: lists a program's commands, with the parameters that each takes and those that it leaves out.
// It plans the commands as the program would, but from the source alone: the program is not run.
import { CliError, quote } from '@spargear/core';
import type { Call } from '../checker/checker.js';
import {
  type ArgumentPlan,
  isRequired,
  pathOfParameter,
  type Reader,
  wordReadersOf,
} from '../command/argument-plan.js';
import { commandNames } from '../command/names.js';
import {
  type CommandPlan,
  type CommandSource,
  type ParameterPlan,
  planCommand,
  type PlanError,
  planOverload,
  unlessDeclared,
} from '../command/plan.js';
import { type CommandOverrides, type FuncOptions, own } from '../options.js';
import { pluginFor } from '../plugin-types.js';
import { FORMAT, type Members, type Parameter, type Signature } from '../signatures/format.js';
import { attempt, realPathOf } from './build.js';

/** The options of a call, or of one of its commands, as far as they could be read from the source. */
type Options = Pick<FuncOptions, 'types' | 'params'> & Pick<CommandOverrides, 'commands'>;

/** Returns the report for one program. */
export async function explain(program: string): Promise<string> {
  const file = realPathOf(program);
  const { analyzeCalls } = await import('../checker/checker.js');
  const blocks = attempt('', () => analyzeCalls(file)).flatMap(explainCall);
  if (blocks.length > 0) return blocks.map((lines) => `${lines.join('\n')}\n`).join('\n');
  throw new CliError(`${quote(program)} exports no function, and passes none to main, singleMain or funcParser`);
}

/** Returns a block of lines for each command. */
function explainCall({ members, isSingle, options, unreadOptions }: Call): string[][] {
  const blocks = isSingle
    ? members.functions.map((signature) => explainFunction(signature.name || '(anonymous)', signature, options))
    : explainMembers(members, [], options);
  if (blocks.length === 0 || unreadOptions.length === 0) return blocks;
  return [...blocks, [`note: this ignores what only running the program would tell: ${unreadOptions.join(', ')}`]];
}

/** Explains the functions and groups under the command `path`. */
function explainMembers(members: Members, path: readonly string[], { types, commands = {} }: Options): string[][] {
  const { functions, groups = [], omitted = [], named } = members;
  const keys = [...functions, ...groups].flatMap(({ key }) => key ?? []);
  const names = commandNames(keys, commands, functions.find(({ key }) => key === 'default')?.name);
  const pathTo = (key: string): string[] => [...path, names.get(key)?.name ?? key];
  const optionsOf = (key: string): Options => ({ ...own(commands, key), types });
  return [
    ...functions.map((found) => explainFunction(pathTo(found.key!).join(' '), found, optionsOf(found.key!))),
    ...groups.flatMap(({ key, problem, ...group }) => {
      // A group without a key is an instance that is passed to `main` itself.
      if (key === undefined) return explainMembers(group, path, { types, commands });
      if (problem) return [[pathTo(key).join(' '), `  error: ${problem}`]];
      return explainMembers(group, pathTo(key), optionsOf(key));
    }),
    // A module's constants and classes are not expected to be commands, so only what the call names is mentioned.
    ...omitted
      .filter((key) => named?.includes(key) ?? true)
      .map((key) => [
        [...path, key].join(' '),
        "  not a command: it is data, or has no public methods other than the runtime's",
        '    remedy: pass an object of the functions that you want',
      ]),
  ];
}

function explainFunction(title: string, signature: Signature, { types, params }: Options): string[] {
  if (signature.problem) return [title, `  error: ${signature.problem}`];
  const label = `function ${signature.key ?? signature.name}`;
  const source = { signature, format: FORMAT, label, types, params, missingSpec: unlessDeclared };
  const plan = planCommand(source);
  const failed = plan.errors.map(({ path }) => path);
  const lines = [
    ...argumentRows(plan.arguments.filter((argument) => !failed.includes(pathOfParameter(argument)))),
    ...new Set(plan.overloads.flatMap(({ parameters }) => parameters.flatMap((one) => leftOut(one)))),
    ...plan.errors.map((error) => withRemedy(error.path ? `error: ${error.path}` : 'error', error)),
    ...unusedOverloads(source, plan),
  ];
  return [title, ...(lines.length > 0 ? lines : ['  takes no arguments'])];
}

/** Returns a row for each argument: how it is typed, and the parameter that it stands for. */
function argumentRows(plans: readonly ArgumentPlan[]): string[] {
  const spelling = ({ name, positional }: ArgumentPlan): string => (positional ? name : `--${name}`);
  const width = Math.max(...plans.map((plan) => spelling(plan).length));
  return plans.map((plan) => {
    const plugins = wordReadersOf(plan).flatMap((reader) =>
      reader.kind === 'plugin' && reader.name !== 'RegExp' ? [`needs ${pluginFor(reader.name)}`] : [],
    );
    const notes = [...(isRequired(plan) ? ['required'] : []), ...new Set(plugins)].map((note) => ` (${note})`);
    return `  ${spelling(plan).padEnd(width)}  ${pathOfParameter(plan)}: ${typeName(plan)}${notes.join('')}`;
  });
}

/** Reports a parameter that is left out, or those of its properties that are. */
function leftOut({ parameter, overrides, properties, leftOutFor }: ParameterPlan, owner?: Parameter): string[] {
  const path = pathOfParameter({ parameter, owner });
  if (overrides.skip) return [`  left out: ${path}: params skips it`];
  if (properties) return properties.flatMap((property) => leftOut(property, parameter));
  // An optional object is left out as a whole if it requires a property that cannot be read.
  const subject = (error: PlanError): string => (error.path === path ? path : `${path}, which requires ${error.path}`);
  return leftOutFor?.map((error) => withRemedy(`left out: ${subject(error)}`, error)) ?? [];
}

function unusedOverloads(source: CommandSource, plan: CommandPlan): string[] {
  const lines = (source.signature.overloads ?? []).flatMap((overload) => {
    if (plan.overloads.some(({ declared }) => declared === overload)) return [];
    const subject = `left out: the overload (${overload.parameters.map(({ name }) => name).join(', ')})`;
    const [error] = planOverload(overload, source).errors;
    if (error) return [withRemedy(error.path ? `${subject}: ${error.path}` : subject, error)];
    const reason = 'it cannot share a command line with the first';
    return [withRemedy(subject, { reason, remedy: 'give params a key that only this overload has, or wrap the call' })];
  });
  return [...new Set(lines)];
}

function withRemedy(subject: string, { reason, remedy }: PlanError): string {
  return `  ${subject}: ${reason}${remedy ? `\n    remedy: ${remedy}` : ''}`;
}

/** Names what an argument reads, which may be narrower than the parameter's declared type. */
function typeName({ reader, keyReader, form }: ArgumentPlan): string {
  const nameOf = (one: Reader): string => {
    if (one.kind === 'choice') return one.choices.map(([word]) => word).join(' | ');
    if (one.kind === 'given') return 'your own type';
    if (one.kind === 'numeric') return 'number | bigint';
    return 'text' in one ? one.text : 'name' in one ? one.name : one.kind;
  };
  if (keyReader) return `dict of ${nameOf(keyReader)} to ${nameOf(reader)}`;
  return form === 'array' || form === 'set' ? `list of ${nameOf(reader)}` : nameOf(reader);
}
