// The stages of a parse, in order. Every entry point runs these same steps.
import { helpText, versionText } from '../help/text.js';
import { chained, collected } from '../hooks/driver.js';
import { type Match, matchWords } from '../match/match.js';
import { nameOf, namesArgumentFile, visibleNames } from '../model/questions.js';
import type { ArgumentModel, CommandModel } from '../model/records.js';
import { enter } from '../model/tree.js';
import { settle, type Steps } from '../steps.js';
import { quote } from '../text/quote.js';
import { expandArgumentFiles } from './argument-files.js';
import { Converter } from './convert.js';
import { applyDefaults } from './defaults.js';
import { postProcess } from './post-process.js';
import { checkRequired } from './required.js';
import { resolveValues } from './resolve.js';
import type { ParseState } from './state.js';
import { store } from './store.js';

/** Fills `state.values`, and returns the words that no argument took. */
export function* parse(state: ParseState, argv: readonly string[], allowExtras: boolean): Steps<string[]> {
  const extras = yield* parseCommand(state, state.root, argv);
  if (extras.length > 0 && !allowExtras) {
    state.fail({ code: 'unrecognized-arguments', text: extras[0], candidates: extras, extras });
  }
  state.current = state.innermost;
  yield* postProcess(state);
  yield* collected(state.innermost.plugins, 'afterParse', state.values.args, state.context);
  return extras;
}

function* parseCommand(state: ParseState, command: CommandModel, argv: readonly string[]): Steps<string[]> {
  state.current = state.innermost = command;
  for (const { dest } of command.arguments) if (dest !== undefined) state.values.declare(dest);

  const newPlugins = command.plugins.slice(command.parent?.plugins.length);
  let words = yield* chained(newPlugins, 'beforeParse', argv, state.context);
  if (namesArgumentFile(command, words)) words = expandArgumentFiles(state, command, words);
  const { events, extras } = matchWords(command, words);
  state.lines.set(command, { words, events, extras });
  let innerExtras: string[] = [];
  for (const event of events) {
    if ('code' in event) state.fail(event);
    else if (event.argument.action === 'command') innerExtras = yield* parseSubcommand(state, command, event);
    else yield* take(state, event);
  }
  yield* resolveValues(state, command);
  yield* applyDefaults(state, command);
  checkRequired(state, command, extras);
  return extras.concat(innerExtras);
}

/** Converts and stores one use of an argument. */
function* take(state: ParseState, { argument, flag, words }: Match): Steps<void> {
  const { context } = state;
  // An optional positional that got no words is left to plugins and its default.
  const given = flag !== undefined || words.length > 0;
  if (given && argument.deprecated) {
    warnOnce(state, flag ? `option ${quote(flag)}` : `argument ${quote(argument.label)}`, argument.deprecated);
  }
  const value = given ? yield* new Converter(state, argument).words(words) : undefined;
  if (given) markGiven(state, argument, flag);
  const { onMatch } = argument.options;
  if (onMatch) yield* settle(onMatch({ value, words, flag }, context), `the onMatch of ${argument.name}`);

  if (argument.action === 'help') context.finish({ stdout: yield* helpText(state.current, context) });
  else if (argument.action === 'version') context.finish({ stdout: versionText(argument, state.io) });
  else if (given) yield* store(state, argument, value, flag, 'argv');
}

function* parseSubcommand(state: ParseState, command: CommandModel, { argument, words }: Match): Steps<string[]> {
  const text = words[0]!;
  const subcommand = command.subcommandsByName.get(text);
  if (!subcommand) {
    const candidates = visibleNames(command);
    state.fail({ code: 'invalid-choice', argument: { ...argument, name: nameOf(argument) }, text, candidates });
  }
  if (subcommand.deprecated) warnOnce(state, `command ${quote(text)}`, subcommand.deprecated);
  markGiven(state, argument);
  if (argument.dest !== undefined) state.values.set(argument.dest, subcommand.name, 'argv', argument);
  const occurrence = { value: subcommand.name, words, flag: undefined };
  yield* settle(argument.options.onMatch?.(occurrence, state.context), `the onMatch of ${argument.name}`);

  const extras = yield* parseCommand(state, yield* enter(command, subcommand), words.slice(1));
  state.current = command;
  return extras;
}

function markGiven(state: ParseState, argument: ArgumentModel, flag?: string): void {
  state.given.add(argument);
  const rival = state.choose(argument, flag);
  if (rival) state.fail({ code: 'conflict', argument, candidates: [rival.name] });
}

function warnOnce(state: ParseState, subject: string, advice: true | string): void {
  const warning = `${state.current.prog}: warning: ${subject} is deprecated${advice === true ? '' : `: ${advice}`}\n`;
  if (!state.warned.has(warning)) state.io.stderr.write(warning);
  state.warned.add(warning);
}
