import { ArgumentParser } from '@spargear/argparse';
import { vi } from 'vitest';

export const tool = (options) => new ArgumentParser({ prog: 'tool', exit_on_error: false, ...options });
export const parsed = (parser, line) => ({ ...parser.parse_args(line.split(' ').filter(Boolean)) });

class Exit extends Error {}

/** Runs `act` with output and exit replaced, as users' tests do. */
export function observe(act) {
  const seen = { stdout: '', stderr: '' };
  const spies = [
    ...['stdout', 'stderr'].map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((seen[name] += text))),
    ),
    vi.spyOn(process, 'exit').mockImplementation((code) => {
      seen.exit = code;
      throw new Exit();
    }),
  ];
  try {
    seen.result = plain(act());
  } catch (error) {
    if (!(error instanceof Exit))
      seen.thrown = error.name === 'TypeError' ? 'TypeError' : `${error.name}: ${error.message}`;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return seen;
}

function plain(result) {
  if (Array.isArray(result)) return result.map(plain);
  return result?.constructor?.name === 'Namespace' ? { ...result } : result;
}

/** npm's argparse quotes the type's name, where Python does not, and shows a raw nargs, where Python crashes. */
export function inPythonsWords(seen) {
  const mend = (text) =>
    text.replace(/invalid '(\w+)' value/, 'invalid $1 value').replace('A... arguments', 'at least one argument');
  return { ...seen, stderr: mend(seen.stderr), ...(seen.thrown && { thrown: mend(seen.thrown) }) };
}
