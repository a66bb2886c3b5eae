// argparse's two error classes.
import type { Action } from './action.js';
import { SUPPRESS } from './constants.js';

/** An error in the command line. The message starts with the argument's name, if one is given. */
export class ArgumentError extends Error {
  constructor(argument: Action | undefined, message: string) {
    const name = argument && nameOf(argument);
    super(name === undefined ? message : `argument ${name}: ${message}`);
    this.name = 'ArgumentError';
  }

  /** The message. Programs written for npm's argparse call this. */
  str(): string {
    return this.message;
  }
}

/** Thrown by a `type` function to reject a value with its own message. */
export class ArgumentTypeError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'ArgumentTypeError';
  }
}

/** How an error names an argument: by its flags, or else by its metavar or `dest`. */
function nameOf({ option_strings, metavar, dest }: Action): string | undefined {
  const name = option_strings.join('/') || [metavar ?? dest].flat().join(', ');
  return name === SUPPRESS ? undefined : name;
}
