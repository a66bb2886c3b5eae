import { ArgumentParser } from '@spargear/core';
import { specs } from '@spargear/specs';
import { onTestFinished, vi } from 'vitest';

export const SEEDED = { seed: 1, numRuns: 500 };

export const parser = () => new ArgumentParser({ prog: 'prog', exitOnError: false }).use(specs());

const withType = (type) => parser().addOptional('--x', { type });

export const read = (type, text) => withType(type).parseArgs([`--x=${text}`]).x;

/** The usage error that a command line gives. */
export function errorOf(subject, argv) {
  const result = subject.tryParseArgs(argv);
  if (result.ok) throw new Error(`accepted: ${argv.join(' ')}`);
  return result.error;
}

export const refusal = (type, text) => errorOf(withType(type), [`--x=${text}`]).message;

/** Help on one line, so that a test need not know where it wraps. */
export const helpOf = (subject) => subject.formatHelp().replace(/\s+/g, ' ');

/** Sets an environment variable until the current test ends. */
export function setEnv(name, value) {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}
