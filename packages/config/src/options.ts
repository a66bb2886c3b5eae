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
  /** Where to look when no file is named. The first that exists is read. */
  files?: readonly string[];
  /** By extension. JSON is built in. @example { toml: parseToml, yaml: parseYaml } */
  loaders?: Readonly<Record<string, Loader>>;
  /** The flags of the option that names a file. Default `['--config']`. */
  flags?: readonly string[];
  /** With `false`, the environment is not read. */
  env?: boolean;
  /** With `false`, no file is read, and there is no `--config`. */
  file?: boolean;
}
