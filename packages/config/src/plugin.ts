import { type Argument, type HookContext, type Plugin, type ResolvedValue } from '@spargear/core';
import { checkOptions, checkVariables } from './check.js';
import { fromEnvironment } from './environment.js';
import { type ConfigFile, loadersOf, loadFile } from './file.js';
import { variableOf } from './names.js';
import type { ConfigOptions } from './options.js';
import { type Settings, settingsOf } from './settings.js';

const NAME = 'config';

interface Loaded {
  readonly path: string | undefined;
  readonly settings: Settings;
}

function andThen<Value, Result>(
  value: Value | Promise<Value>,
  next: (value: Value) => Result,
): Result | Promise<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}

const namesTheFile = (argument: Argument): boolean => argument.plugin === NAME;

/**
 * Fills in what the command line leaves out, from environment variables and then from a config file.
 * The result's `config` is the path of the file that was read.
 * @example parser.use(config({ envPrefix: 'APP', files: ['app.json', '~/.config/app.json'] }))
 */
export function config(options: ConfigOptions & { file: false }): Plugin;
export function config(options?: ConfigOptions): Plugin<{ config: string | undefined }>;
export function config(options: ConfigOptions = {}): Plugin<object> {
  checkOptions(options);
  const { flags = ['--config'], files = [], file: readsFile = true } = options;
  const loadedFor = new WeakMap<HookContext, Loaded | Promise<Loaded>>();
  const checked = new WeakSet<HookContext>();

  const fromVariable = (argument: Argument, { io }: HookContext): ResolvedValue | undefined =>
    fromEnvironment(argument, variableOf(argument, options), io);

  /** Reads and checks the file, once for each parse. This is after matching, so `--help` never gets here. */
  function load(context: HookContext): Loaded | Promise<Loaded> {
    let loaded = loadedFor.get(context);
    if (loaded) return loaded;
    let program = context.parser;
    while (program.parent) program = program.parent;
    const option = program.arguments.find(namesTheFile)!;
    const named = context.args[NAME] ?? fromVariable(option, context)?.value;
    loaded = andThen(
      loadFile(named as string | undefined, files, loadersOf(options.loaders), context),
      (file?: ConfigFile) => ({
        path: file?.path,
        settings: file ? settingsOf(file, context, (argument) => !namesTheFile(argument)) : new Map(),
      }),
    );
    loadedFor.set(context, loaded);
    return loaded;
  }

  return {
    name: NAME,
    programOnly: true,
    setup(parser) {
      if (!readsFile) return;
      parser.addOptional(...(flags as [string]), {
        dest: NAME,
        global: true,
        metavar: 'FILE',
        completer: 'files',
        help: `read settings from this file${files.length > 0 ? `, instead of ${files.join(' or ')}` : ''}`,
        // With every argument on the command line nothing is resolved, and the file must still be checked.
        postProcess: (_, context) => andThen(load(context), ({ path }) => path),
      });
    },
    resolveValue(argument, context) {
      if (!checked.has(context)) checkVariables(options, context.parser);
      checked.add(context);
      if (!readsFile) return fromVariable(argument, context);
      return andThen(load(context), ({ path, settings }) => {
        const found = namesTheFile(argument) ? { value: path, source: 'default' } : settings.get(argument);
        return fromVariable(argument, context) ?? found;
      });
    },
    argumentNotes(argument) {
      const variable = variableOf(argument, options);
      return variable ? [{ label: 'env', text: variable }] : undefined;
    },
  };
}
