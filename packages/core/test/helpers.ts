import { ArgumentParser } from '@spargear/core';

export const parser = (options = {}) => new ArgumentParser({ prog: 'prog', exitOnError: false, ...options });

export const words = (line) => line.split(' ').filter(Boolean);

/** The usage error that a command line gives. */
export function errorOf(subject, line) {
  const result = subject.tryParseArgs(typeof line === 'string' ? words(line) : line);
  if (result.ok || !result.error) throw new Error(`expected a usage error, got ${JSON.stringify(result)}`);
  return result.error;
}

/** An `io` that records what a parser writes and how it exits. */
export function recorder(parts = {}) {
  const seen = { stdout: '', stderr: '', exits: [] };
  const output = (name) => ({ write: (text) => (seen[name] += text) });
  return {
    seen,
    io: { stdout: output('stdout'), stderr: output('stderr'), exit: (code) => seen.exits.push(code), ...parts },
  };
}
