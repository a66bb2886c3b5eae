// The options of `config()`, and their validation. An invalid option must throw, or a setting would silently go unread.
import { DefinitionError } from '@spargear/core';

/**
 * Parses the text of a config file, and returns its settings as a plain object. An error that it throws becomes a
 * usage error that names the file. It may return a promise if the program uses `run()` or an `…Async` method.
 * @example
 * ```ts
 * const lines: Loader = (text) => Object.fromEntries(text.trim().split('\n').map((line) => line.split('=')));
 * parser.use(config({ files: ['app.lines'], loaders: { lines } }));
 * ```
 */
export type Loader = (text: string) => unknown;

/** The options of {@link config}: which environment variables and config files are read. */
export interface ConfigOptions {
  /**
   * Gives every argument an environment variable that starts with this prefix. With `'APP'`, `--dry-run` is read from
   * `APP_DRY_RUN`, and the `--out` of the command `build` from `APP_BUILD_OUT`. By default there is no prefix, and
   * only the variables that `variables` or an argument's `env` names are read.
   */
  envPrefix?: string;
  /**
   * Names the environment variables of single arguments, with or without `envPrefix`. A key is a long flag without
   * its dashes or a dest, after the command's name for a subcommand's argument. `false` gives the argument no variable.
   * An entry here overrides the argument's own `env`.
   * @example
   * ```ts
   * config({ variables: { token: 'GITHUB_TOKEN', 'build.out': 'OUT_DIR', force: false } });
   * ```
   */
  variables?: Readonly<Record<string, string | false>>;
  /**
   * Also reads each variable's value from a file, as Docker and Kubernetes pass secrets: `APP_TOKEN_FILE` names a file
   * whose text, without its last line break, is the value of `APP_TOKEN`. Default `false`.
   */
  fileVariables?: boolean;
  /**
   * `.env` files to read variables from. Missing ones are skipped. The real environment overrides them all, and an
   * earlier file overrides a later one. `process.env` is not changed. By default none is read.
   * @example
   * ```ts
   * config({ envPrefix: 'APP', envFiles: ['.env.local', '.env'] });
   * ```
   */
  envFiles?: readonly string[];
  /**
   * The config files to look for when the user names none with `--config`. Only the first that exists is read, unless
   * `merge` is set. A path may start with `~/` or `$XDG_CONFIG_HOME/`. By default the list is empty.
   * @example
   * ```ts
   * config({ files: ['.apprc', '$XDG_CONFIG_HOME/app/config.json', '~/.apprc'] });
   * ```
   */
  files?: readonly string[];
  /** Reads all of `files` that exist. Where several have the same key, the earliest file wins. Default `false`. */
  merge?: boolean;
  /**
   * Also looks for the relative paths of `files` in each directory above the working directory, nearest first.
   * Default `false`.
   */
  searchParents?: boolean;
  /**
   * Also reads settings from this key of `package.json`. A `package.json` without the key is skipped. Unless `files`
   * lists `package.json`, it is tried after the relative paths there. By default `package.json` is not read.
   */
  packageKey?: string;
  /**
   * What a relative path in a config file is relative to: the working directory (`'cwd'`, the default), or the
   * directory of that config file (`'file'`). It applies to arguments whose type is a path or a file.
   */
  relativeTo?: 'cwd' | 'file';
  /**
   * Parsers for other file formats, by extension, such as `{ toml: TOML.parse, yaml: YAML.parse }`. JSON, with comments
   * and trailing commas, is built in for `.json`, `.jsonc` and names without an extension.
   */
  loaders?: Readonly<Record<string, Loader>>;
  /**
   * The flags of the option with which the user names a config file. Default `['--config']`.
   * @example
   * ```ts
   * config({ flags: ['-c', '--config'] });
   * ```
   */
  flags?: readonly string[];
  /** With `false`, no environment variable is read, and none of `envFiles`. Default `true`. */
  env?: boolean;
  /** With `false`, no config file is read, and there is no `--config` option. Default `true`. */
  file?: boolean;
}

/** The option that every argument can have after `use(config())`. */
export interface ConfigArgumentOptions {
  /**
   * The environment variable to read if the argument is not on the command line, or `false` for none. By default the
   * name is made from the plugin's `envPrefix` and the argument's name. Without a prefix, there is no variable.
   * @example
   * ```ts
   * parser.use(config()).addOptional('--token', { env: 'GITHUB_TOKEN' });
   * ```
   */
  env?: string | false;
}

/** An object rather than an array, so that the compiler reports a missing name as well as an unknown one. */
const OPTION_NAMES: Readonly<Record<keyof ConfigOptions, true>> = {
  envPrefix: true,
  variables: true,
  fileVariables: true,
  envFiles: true,
  files: true,
  merge: true,
  searchParents: true,
  packageKey: true,
  relativeTo: true,
  loaders: true,
  flags: true,
  env: true,
  file: true,
};

export function validateOptions(options: ConfigOptions): void {
  for (const key of Object.keys(options)) {
    if (!Object.hasOwn(OPTION_NAMES, key)) throw new DefinitionError(`config: unknown option '${key}'`);
    const isList = key === 'files' || key === 'envFiles';
    if (isList && !Array.isArray(options[key] ?? [])) throw new DefinitionError(`config: ${key} must be an array`);
  }
  if (![undefined, 'cwd', 'file'].includes(options.relativeTo)) {
    throw new DefinitionError("config: relativeTo must be 'cwd' or 'file'");
  }
  if (options.envPrefix && /^\d|\W/.test(options.envPrefix)) {
    throw new DefinitionError(`config: no shell can set a variable that starts with '${options.envPrefix}'`);
  }
}
