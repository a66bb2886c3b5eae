/** Turns a file's text into its settings. It may be async under the async calls. */
export type Loader = (text: string) => unknown;

export interface ConfigOptions {
  /** With `'APP'`, `--dry-run` is read from `APP_DRY_RUN`, and the `--out` of the command `build` from `APP_BUILD_OUT`. */
  envPrefix?: string;
  /**
   * Variables for single options, with or without a prefix; `false` gives an option none.
   * @example { token: 'GITHUB_TOKEN', 'build.out': 'OUT_DIR', force: false }
   */
  variables?: Readonly<Record<string, string | false>>;
  /** `APP_TOKEN_FILE` names a file whose text, less its last line end, stands for `APP_TOKEN`, as with Docker's secrets. */
  fileVariables?: boolean;
  /**
   * Files of variables, read if they exist. The real environment wins, then the first. `process.env` is not changed.
   * @example ['.env.local', '.env']
   */
  envFiles?: readonly string[];
  /**
   * Where to look when no file is named. The first that exists is read.
   * @example ['.apprc', '$XDG_CONFIG_HOME/app/config.json', '~/.apprc']
   */
  files?: readonly string[];
  /** Reads all of `files` that exist. The first wins, key by key. */
  merge?: boolean;
  /** Looks for the relative paths of `files` in each folder above the working one too, nearest first. */
  searchParents?: boolean;
  /** The key of `package.json` that holds the settings. A `package.json` without it is skipped. */
  packageKey?: string;
  /** Where a relative path in a config file starts, for path and file types. Default `'cwd'`, the working folder. */
  relativeTo?: 'cwd' | 'file';
  /** By extension. JSON, with comments, is built in. @example { toml: parseToml, yaml: parseYaml } */
  loaders?: Readonly<Record<string, Loader>>;
  /** The flags of the option that names a file. Default `['--config']`. */
  flags?: readonly string[];
  /** With `false`, no variable is read, nor any of `envFiles`. */
  env?: boolean;
  /** With `false`, no config file is read, and there is no `--config`. */
  file?: boolean;
}
