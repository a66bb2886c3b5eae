import type { Target } from './target.js';

/** The path that stands for standard input or output. */
export const STANDARD = '-';

export const STDIN: Target = { path: STANDARD, location: STANDARD, descriptor: 0 };
export const STDOUT: Target = { path: STANDARD, location: STANDARD, descriptor: 1 };
