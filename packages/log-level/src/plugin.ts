import { type ArgumentParser, DefinitionError, type Plugin, type Spec } from '@spargear/core';
import type { Logger } from 'pino';
import { announceTo, type Destination } from './destination.js';
import { setRoot } from './loggers.js';
import { setOverrides } from './overrides.js';
import { registry } from './registry.js';
import { completeOverride, isMeantAsOverride, type Override, readOverride } from './spec.js';
import { applyVerbosity, type LevelArgs } from './verbosity.js';

export interface LogLevelOptions<
  CustomLevels extends string = never,
  OnlyCustom extends boolean = boolean,
  Verbosity extends boolean = boolean,
> {
  /** Default `['-L', '--log-level']`. */
  flags?: readonly string[];
  /** Also add `-v/--verbose` and `-q/--quiet`. Each use moves all loggers by one level, and `-L` wins over them. */
  verbosity?: Verbosity;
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
export function logLevel<
  CustomLevels extends string = never,
  OnlyCustom extends boolean = boolean,
  Verbosity extends boolean = boolean,
>(
  options: LogLevelOptions<CustomLevels, OnlyCustom, Verbosity> = {},
): Plugin<
  [Verbosity] extends [true]
    ? { logLevel: Map<string, string>; verbose: number; quiet: number }
    : { logLevel: Map<string, string> }
> {
  const { flags = ['-L', '--log-level'], verbosity, root, destination, pretty, loggers = [], ...unknown } = options;
  const [stray] = Object.keys(unknown);
  if (stray !== undefined) throw new DefinitionError(`logLevel: unknown option '${stray}'`);
  const choosesOutput = destination !== undefined || pretty !== undefined;
  if (root && choosesOutput) {
    throw new DefinitionError('logLevel: a root has its destination and format already; pass them to pino()');
  }
  const isPlace = ['undefined', 'string', 'number'].includes(typeof destination);
  if (!isPlace && typeof (destination as { write?: unknown } | null)?.write !== 'function') {
    throw new DefinitionError("logLevel: destination must be a stream, a file's path or a descriptor");
  }
  return {
    name: 'log-level',
    setup(parser) {
      if (root) setRoot(root as unknown as Logger);
      if (choosesOutput) registry.output = { destination: destination ?? registry.output.destination, pretty };
      announceTo(destination);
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
      if (verbosity) addVerbosity(parser);
    },
    afterParse(result) {
      const args = result as unknown as LevelArgs;
      if (verbosity && (args.verbose || args.quiet)) applyVerbosity(args);
      else setOverrides(args.logLevel);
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

function addVerbosity(parser: ArgumentParser): void {
  const counted = { action: 'count', default: 0, global: true } as const;
  parser.addArgument('-v', '--verbose', { ...counted, help: 'log more; -vv for yet more' });
  parser.addArgument('-q', '--quiet', { ...counted, help: 'log less; -qq for yet less' });
}
