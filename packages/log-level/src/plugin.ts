import { DefinitionError, type Plugin, type Spec } from '@spargear/core';
import type { Logger } from 'pino';
import type { Destination } from './destination.js';
import { setOverrides } from './overrides.js';
import { registry } from './registry.js';
import { setRoot } from './root.js';
import { completeOverride, isMeantAsOverride, type Override, readOverride } from './words.js';

export interface LogLevelOptions<CustomLevels extends string = never, OnlyCustom extends boolean = boolean> {
  /** Default `['-L', '--log-level']`. */
  flags?: readonly string[];
  /** The program's own pino logger, from which all others descend. Its custom levels are accepted. */
  root?: Logger<CustomLevels, OnlyCustom>;
  /** Where the default root writes: a stream, a file's path or a descriptor. Default stderr. */
  destination?: Destination;
  /** Whether the default root writes lines for people instead of JSON. By default it does on a terminal. */
  pretty?: boolean;
  /** For completion: the names of loggers that are made only after parsing. */
  loggers?: readonly string[];
}

const SEPARATOR = ',';

/**
 * Adds `-L/--log-level`, which sets the levels of the loggers from `getLogger`. The result's `logLevel` maps each name
 * that was given to its level; a bare level is under `''`.
 * @example parser.use(logLevel()) // prog -L db.pool=debug http=error
 */
export function logLevel<CustomLevels extends string = never, OnlyCustom extends boolean = boolean>(
  options: LogLevelOptions<CustomLevels, OnlyCustom> = {},
): Plugin<{ logLevel: Map<string, string> }> {
  const { flags = ['-L', '--log-level'], root, destination, pretty, loggers = [], ...unknown } = options;
  const [stray] = Object.keys(unknown);
  if (stray !== undefined) throw new DefinitionError(`logLevel: unknown option '${stray}'`);
  const choosesOutput = destination !== undefined || pretty !== undefined;
  if (root && choosesOutput) {
    throw new DefinitionError('logLevel: a root has its destination and format already; pass them to pino()');
  }
  return {
    name: 'log-level',
    setup(parser) {
      if (root) setRoot(root as unknown as Logger);
      if (choosesOutput) registry.output = { destination: destination ?? registry.output.destination, pretty };
      // The flags are not known to the compiler, and the key is fixed.
      parser.addList(...(flags as [string]), {
        dest: 'logLevel',
        type: overrideSpec(loggers),
        separator: SEPARATOR,
        global: true,
        metavar: '[NAME=]LEVEL',
        help: 'set the level of a logger and those under it, or of all',
        postProcess: (overrides) => new Map(overrides),
      });
    },
    afterParse(result) {
      const args = result as { logLevel: Map<string, string> };
      // Most runs have no level to set and none to take back, and load no code for it.
      if (args.logLevel.size > 0 || registry.overrides) setOverrides(args.logLevel);
    },
  };
}

function overrideSpec(declared: readonly string[]): Spec<Override> {
  return {
    name: 'log level',
    fromString: (text) => readOverride(text, declared),
    accepts: (text) => text.split(SEPARATOR).some((word) => isMeantAsOverride(word, declared)),
    completer: (prefix) => completeOverride(prefix, declared),
  };
}
