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

/** What TAB offers for the last word of a line: flags, commands and choices. */
export function offered(subject, line) {
  const typed = line.split(' ');
  let found;
  subject.use({
    name: 'tab',
    beforeParse: (_, { complete, finish }) => ((found = complete(typed.slice(0, -1), typed.at(-1))), finish()),
    complete({ argument, flags }) {
      if (!argument) return flags.keys();
      return argument.action === 'command'
        ? argument.command.subcommands.map(({ name }) => name)
        : (argument.choices ?? [`<${argument.name}>`]);
    },
  });
  subject.tryParseArgs([]);
  return found.candidates.map(({ value }) => value);
}
