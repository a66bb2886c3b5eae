// `missingTranslations`: finds every text that a program can look up, and lists those that a catalogue lacks.
// It formats the help of each command while a plugin records the look-ups, so it also finds what `formatHelp` hooks add.
import type { ArgumentParser, CommandDescription, HookContext, Io, Plugin } from '@spargear/core';
import { type Catalogue, indexCatalogue, keyOf } from './catalogue.js';

/** What one call of `missingTranslations` has seen. */
interface Recording {
  readonly texts: Set<string>;
  /** A context of the parser, through which the definitions of lazy commands can be reached. */
  context?: HookContext;
}

/** The recordings under way. Each passes an `env` object of its own to the parser, which tells its calls from others. */
const recordings = new WeakMap<Io['env'], Recording>();

/** Whether a call is being recorded. `i18n` must not answer then, or the recorder would not be asked. */
export function isRecording({ io }: HookContext): boolean {
  return recordings.has(io.env);
}

/** Records each text that no other plugin translates. It stays on the parser, where it does nothing in other calls. */
const recorder: Plugin = {
  name: 'missing-translations',
  translate(text, _, context) {
    const recording = recordings.get(context.io.env);
    if (!recording) return;
    recording.texts.add(keyOf(text));
    recording.context ??= context;
  },
};

/**
 * Lists the English texts that `catalogue` does not translate: first the help and questions of the program and its
 * plugins, then spargear's own texts. It runs the builder of every command, and no handler, so it cannot find the texts
 * that handlers and converters pass to `translate`, `fail` or `warn`.
 * @example
 * ```ts
 * for (const text of await missingTranslations(parser, de)) console.log(text);
 * ```
 */
export async function missingTranslations(parser: ArgumentParser<unknown>, catalogue: Catalogue): Promise<string[]> {
  const index = indexCatalogue(catalogue, 'missingTranslations: the catalogue');
  const recording: Recording = { texts: new Set() };
  const options = { io: { env: {} } };
  recordings.set(options.io.env, recording);
  parser.use(recorder);
  for (const command of commandsOf(await parser.describe())) {
    await parser.formatHelpAsync(command.path, options);
    const definition = await recording.context?.commandAt(command.path);
    const questions = definition?.arguments.map(({ pluginOptions }) => pluginOptions?.prompt) ?? [];
    for (const text of [...textsOf(command), ...questions])
      if (typeof text === 'string') parser.translate(text, undefined, options);
  }
  // Every catalogue that we ship has exactly the texts of our packages, so the keys of any one of them are that list.
  const { de } = await import('./de.js');
  return [...new Set([...recording.texts, ...Object.keys(de)])].filter((text) => !index.has(text));
}

/** Lists a command and all those below it. */
function commandsOf(command: CommandDescription): CommandDescription[] {
  return [command, ...command.commands.flatMap(commandsOf)];
}

/** Lists the texts of a command that errors, warnings, tab completion or generated docs show, and that its help may not. */
function textsOf(command: CommandDescription): (string | boolean | undefined)[] {
  const { help, description, epilog, deprecated, hidden } = command;
  return [
    !hidden && help,
    description,
    epilog,
    deprecated,
    ...command.arguments.flatMap((argument) => [
      !argument.hidden && argument.help,
      argument.deprecated,
      // An error names the type that rejected a value. `string` rejects none, and a plugin's may be a function's name.
      argument.type !== 'string' && argument.plugin === undefined && argument.type,
    ]),
  ];
}
