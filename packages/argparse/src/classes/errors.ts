import type { Action } from './action.js';
import { SUPPRESS } from './constants.js';

/** A mistake in the command line. An action may throw one. */
export class ArgumentError extends Error {
  constructor(argument: Action | undefined, message: string) {
    const name = argument && nameOf(argument);
    super(name === undefined ? message : `argument ${name}: ${message}`);
    this.name = 'ArgumentError';
  }

  str(): string {
    return this.message;
  }
}

/** Thrown by a `type` function to refuse a value in its own words. */
export class ArgumentTypeError extends Error {
  constructor(message: string) {
    super(message);
    this.name = 'ArgumentTypeError';
  }
}

function nameOf({ option_strings, metavar, dest }: Action): string | undefined {
  const name = option_strings.join('/') || [metavar ?? dest].flat().join(', ');
  return name === SUPPRESS ? undefined : name;
}
