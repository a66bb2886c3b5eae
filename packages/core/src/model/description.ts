// What `describe()` gives: plain JSON data, in which a field that does not apply is absent.
import type { Example } from './options.js';

/** A plugin's remark on an argument. Help shows it as `(env: APP_PORT)`. */
export interface Note {
  readonly label: string;
  readonly text: string;
}

export interface ArgumentDescription {
  /** As messages name it: `-n/--count`, `infile`. */
  readonly name: string;
  /** The flags that help shows. Empty for a positional. */
  readonly flags: readonly string[];
  /** All its `--no-…` forms, shown or not. */
  readonly negativeFlags: readonly string[];
  /** Its flags and values as help writes them: `-n, --count N`. */
  readonly term: string;
  readonly dest?: string;
  /** `'custom'` for a function. */
  readonly action: string;
  readonly nargs?: number | string;
  /** The name of its spec. */
  readonly type?: string;
  readonly help?: string;
  /** As a user would type it. Absent if it is empty or secret. */
  readonly default?: string;
  readonly choices?: readonly string[];
  readonly required: boolean;
  readonly global: boolean;
  readonly hidden: boolean;
  readonly secret: boolean;
  readonly deprecated: boolean | string;
  readonly notes: readonly Note[];
  /** The plugin that added it. */
  readonly plugin?: string;
}

/** A section of the help. Its arguments go by `name`. */
export interface GroupDescription {
  readonly title?: string;
  readonly description?: string;
  readonly arguments: readonly string[];
}

export interface CommandDescription {
  /** The program's name, or the command's own. */
  readonly name: string;
  /** The names of the commands that lead here. Empty for the program. */
  readonly path: readonly string[];
  readonly prog: string;
  /** The usage line, unwrapped and without `usage: `. */
  readonly usage?: string;
  readonly aliases: readonly string[];
  /** Its line in the list of commands. */
  readonly help?: string;
  /** The heading that it is listed under, unless that is `commands`. */
  readonly group?: string;
  /** It runs when no command is named. */
  readonly isDefault: boolean;
  readonly description?: string;
  readonly epilog?: string;
  readonly version?: string;
  readonly examples: readonly Example[];
  readonly hidden: boolean;
  readonly deprecated: boolean | string;
  /** The plugin that added it. */
  readonly plugin?: string;
  /** Its own, in the order they were added. Inherited global options are on the commands above. */
  readonly arguments: readonly ArgumentDescription[];
  readonly groups: readonly GroupDescription[];
  readonly exclusiveGroups: readonly { readonly required: boolean; readonly arguments: readonly string[] }[];
  readonly commands: readonly CommandDescription[];
}
