// `logLevel`, the plugin that adds `-L/--log-level`, and optionally `-v` and `-q`.
import { type ArgumentParser, DefinitionError, type Plugin } from '@spargear/core';
import type { Logger } from 'pino';
import { type Destination, sendPinoConfig } from './destination.js';
import { setRoot } from './loggers.js';
import { MESSAGES } from './messages.js';
import { setOverrides } from './overrides.js';
import { registry } from './registry.js';
import { overrideSpec, SEPARATOR } from './spec.js';
import { applyVerbosity, type LevelArgs } from './verbosity.js';

/** The options of {@link logLevel}. */
export interface LogLevelOptions<
  CustomLevels extends string = never,
  OnlyCustom extends boolean = boolean,
  Verbosity extends boolean = boolean,
> {
  /** The flags of the option. Default `['-L', '--log-level']`. */
  flags?: readonly string[];
  /**
   * Also adds `-v/--verbose` and `-q/--quiet`. Each use makes all loggers one level more or less verbose, and `-L`
   * overrides them. Default false.
   */
  verbosity?: Verbosity;
  /**
   * Your own pino logger, to be the parent of all others. Users can type its custom levels. It cannot be combined with
   * `destination` or `pretty`. By default the root is a pino logger at the level `info`.
   */
  root?: Logger<CustomLevels, OnlyCustom>;
  /**
   * Where log lines go: a stream, a file's path or a file descriptor. Default stderr.
   * @example
   * ```ts
   * parser.use(logLevel({ destination: '~/app.log' }));
   * ```
   */
  destination?: Destination;
  /** Writes readable lines instead of JSON. By default it is true if the destination is a terminal. */
  pretty?: boolean;
  /** More logger names for tab completion to offer: those that `getLogger` is called with only after parsing. */
  loggers?: readonly string[];
}

/**
 * A plugin that adds `-L/--log-level`, with which users set the levels of the loggers from `getLogger`, as in `-L
 * db.pool=debug http=error`. The result's `logLevel` maps each name that was given to its level. A level that was given
 * without a name is under `''`.
 * @example
 * ```ts
 * parser.use(logLevel({ verbosity: true })).parseArgs();
 * getLogger('http').debug('listening');
 * ```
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
  const [unknownOption] = Object.keys(unknown);
  if (unknownOption !== undefined) throw new DefinitionError(`logLevel: unknown option '${unknownOption}'`);
  const choosesOutput = destination !== undefined || pretty !== undefined;
  if (root && choosesOutput) {
    throw new DefinitionError('logLevel: a root has its destination and format already; pass them to pino()');
  }
  const isPathOrDescriptor = ['undefined', 'string', 'number'].includes(typeof destination);
  if (!isPathOrDescriptor && typeof (destination as { write?: unknown } | null)?.write !== 'function') {
    throw new DefinitionError("logLevel: destination must be a stream, a file's path or a descriptor");
  }
  return {
    name: 'log-level',
    setup(parser) {
      if (root) setRoot(root as unknown as Logger);
      if (choosesOutput) registry.output = { destination: destination ?? registry.output.destination, pretty };
      sendPinoConfig(destination);
      // The cast is safe: `dest` fixes the result's key, whatever the flags are.
      parser.addList(...(flags as [string]), {
        dest: 'logLevel',
        type: overrideSpec(loggers),
        separator: SEPARATOR,
        global: true,
        metavar: '[NAME=]LEVEL',
        help: MESSAGES.levelHelp,
        postProcess: (overrides) => new Map(overrides),
      });
      if (verbosity) addVerbosity(parser);
    },
    afterParse(result, context) {
      registry.context = context;
      const args = result as unknown as LevelArgs;
      if (verbosity && (args.verbose || args.quiet)) applyVerbosity(args);
      else setOverrides(args.logLevel);
    },
  };
}

function addVerbosity(parser: ArgumentParser): void {
  const counted = { action: 'count', default: 0, global: true } as const;
  parser.addArgument('-v', '--verbose', { ...counted, help: MESSAGES.verboseHelp });
  parser.addArgument('-q', '--quiet', { ...counted, help: MESSAGES.quietHelp });
}
