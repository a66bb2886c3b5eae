// The types of what `describe()` returns. It is plain JSON data, in English, and a field that does not apply is absent.
import type { Message } from '../text/template.js';
import type { Example } from './options.js';

/** A plugin's remark on an argument. Help shows it as `(env: APP_PORT)`. */
export interface Note {
  /** The kind of remark, in English, such as `env`. Help translates it. */
  readonly label: string;
  /** The data after the label, such as a variable's name. Help does not translate it. */
  readonly text: string;
  /** `text` as a template, if it has English words in it, as `--a or --b` does. Generated docs translate this instead. */
  readonly textMessage?: Message;
}

/** An option or a positional argument, as `describe()` returns it. */
export interface ArgumentDescription {
  /** Its name in error messages: `-n/--count`, `infile`. */
  readonly name: string;
  /** The flags that help shows. Empty for a positional. */
  readonly flags: readonly string[];
  /** All its `--no-…` forms, whether or not help shows them. */
  readonly negativeFlags: readonly string[];
  /** Its flags and values as help writes them: `-n, --count N`. */
  readonly term: string;
  /** Its key in the parsed result. */
  readonly dest?: string;
  /** What a use of it does, such as `'store'` or `'count'`. It is `'custom'` if the action is a function. */
  readonly action: string;
  /** How many values one use takes: a number, or a sign such as `'?'` or `'+'`. Absent for exactly one. */
  readonly nargs?: number | string;
  /** The name of its type, such as `'int'`. */
  readonly type?: string;
  /** Its help text. */
  readonly help?: string;
  /** Its default, as a user would type it. Absent if that is empty or secret, or the argument is required. */
  readonly default?: string;
  /** The values that it accepts, as a user would type them. Absent if it is secret. */
  readonly choices?: readonly string[];
  /** Whether it must be given. */
  readonly required: boolean;
  /** Whether subcommands accept it too. */
  readonly global: boolean;
  /** Whether help and completion leave it out. */
  readonly hidden: boolean;
  /** Whether its value is hidden in help and errors. */
  readonly secret: boolean;
  /** Whether it is deprecated. A string is the advice that its warning gives. */
  readonly deprecated: boolean | string;
  /** The plugins' remarks on it. */
  readonly notes: readonly Note[];
  /** The name of the plugin that added it. */
  readonly plugin?: string;
}

/** A section of the help that `addArgumentGroup` added, as `describe()` returns it. */
export interface GroupDescription {
  /** Its heading. */
  readonly title?: string;
  /** The text below its heading. */
  readonly description?: string;
  /** The `name` of each argument in it. */
  readonly arguments: readonly string[];
}

/** The program or one of its subcommands, as `describe()` returns it. */
export interface CommandDescription {
  /** The program's name, or the command's own. */
  readonly name: string;
  /** The names of the commands that lead here, such as `['remote', 'add']`. Empty for the program. */
  readonly path: readonly string[];
  /** The name that starts its usage line, such as `git remote add`. */
  readonly prog: string;
  /** The usage line, unwrapped and without `usage: `. */
  readonly usage?: string;
  /** Its other names, except the hidden ones. */
  readonly aliases: readonly string[];
  /** Its line in the list of commands. */
  readonly help?: string;
  /** The heading that it is listed under, unless that is `commands`. */
  readonly group?: string;
  /** Whether it runs when no command is named. */
  readonly isDefault: boolean;
  /** The text at the top of its help. */
  readonly description?: string;
  /** The text at the end of its help. */
  readonly epilog?: string;
  /** What its `--version` prints. */
  readonly version?: string;
  /** The example command lines in its help. */
  readonly examples: readonly Example[];
  /** Whether help and completion leave it out. */
  readonly hidden: boolean;
  /** Whether it is deprecated. A string is the advice that its warning gives. */
  readonly deprecated: boolean | string;
  /** The name of the plugin that added it. */
  readonly plugin?: string;
  /** Its own arguments, in the order they were added. The global options that it inherits are on the commands above. */
  readonly arguments: readonly ArgumentDescription[];
  /** Its titled sections of arguments. */
  readonly groups: readonly GroupDescription[];
  /** Its mutually exclusive groups. */
  readonly exclusiveGroups: readonly {
    /** Whether one of the arguments must be given. */
    readonly required: boolean;
    /** The `name` of each argument in the group. */
    readonly arguments: readonly string[];
  }[];
  /** Its subcommands, hidden ones too. */
  readonly commands: readonly CommandDescription[];
}
