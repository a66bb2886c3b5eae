import type { HookContext, OptionRule, Plugin } from '@spargear/core';
import { andThen } from './and-then.js';
import { checkOptions } from './check.js';
import { belongsToPlugin } from './names/commands.js';
import { placesOf } from './file/locations.js';
import { NAME } from './names/arguments.js';
import type { ConfigOptions } from './options.js';
import { Sources } from './sources.js';
import { envOption, VariableNames } from './env/variables.js';

type EnvRule = OptionRule<'env', string | false>;

/**
 * Fills in what the command line leaves out, from environment variables and then from config files.
 * The result's `config` is the path of the file that was read, or of the one that wins among several.
 * After it, every adder takes `env`: the name of the argument's variable, or `false` for none.
 * @example parser.use(config({ envPrefix: 'APP', files: ['app.json', '$XDG_CONFIG_HOME/app.json'] }))
 */
export function config(options: ConfigOptions & { file: false }): Plugin<Record<never, never>, EnvRule>;
export function config(options?: ConfigOptions): Plugin<{ config: string | undefined }, EnvRule>;
export function config(options: ConfigOptions = {}): Plugin<object, EnvRule> {
  checkOptions(options);
  const variables = new VariableNames(options);
  const parses = new WeakMap<HookContext, Sources>();

  function sourcesOf(context: HookContext): Sources {
    if (!parses.has(context)) parses.set(context, new Sources(options, variables, context));
    return parses.get(context)!;
  }

  return {
    name: NAME,
    programOnly: true,
    argumentOptions: [envOption],
    setup(parser) {
      if (options.file === false) return;
      const usual = placesOf(options).join(options.merge ? ' and ' : ' or ');
      parser.addOptional(...((options.flags ?? ['--config']) as [string]), {
        dest: NAME,
        global: true,
        metavar: 'FILE',
        completer: 'files',
        help: `read settings from this file${usual && `, instead of ${usual}`}`,
        onMatch: ({ words }, context) => sourcesOf(context).typed.unshift(...words),
        // With every argument on the command line nothing is resolved, and the files must still be checked.
        postProcess: (path, context) =>
          belongsToPlugin(context.parser) ? path : andThen(sourcesOf(context).mainPath(), (read) => read ?? path),
      });
    },
    resolveValue: (argument, context) => sourcesOf(context).valueFor(argument),
    reviewValues: (_, context) => sourcesOf(context).review(),
    argumentNotes(argument, context) {
      const variable = sourcesOf(context).noteOn(argument);
      return variable ? [{ label: 'env', text: variable }] : undefined;
    },
  };
}
