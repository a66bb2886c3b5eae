// Shows one of clack's lists. It gets only the keys that move and tick, since it takes letters for commands.
import type { Writable } from 'node:stream';
import type * as Clack from '@clack/prompts';
import { processIo } from '@spargear/core';
import { EndOfInput, Picked, type Question } from '../question.js';
import { BURST_MS, type Key } from './keyboard.js';
import type { Session } from './session.js';

const FOR_CLACK: Partial<Record<Key['name'], string>> = {
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  left: '\x1b[D',
  enter: '\r',
};

/** Gives what was picked, or the text that the user has begun to type instead. */
export async function pick(session: Session, clack: typeof Clack, question: Question): Promise<Picked | string> {
  const { keyboard } = session;
  for (;;) {
    const ending = await showList(session, clack, question);
    if (ending instanceof Picked) {
      await keyboard.hasMoreText(BURST_MS);
      return ending;
    }
    if (ending.name === 'text') return ending.text;
    if (ending.name === 'cancel') return session.cancel();
    if (ending.name === 'endOfInput') throw new EndOfInput();
    session.suspend();
  }
}

/** Until something is picked, or a key comes that is not for the list. */
async function showList(session: Session, clack: typeof Clack, question: Question): Promise<Picked | Key> {
  const input = new (process.getBuiltinModule('node:stream').PassThrough)();
  const { output, erase } = screenOf(session);
  const stopper = new AbortController();
  const returnWidth = lendWidthToStdout(session.columns);
  let picked: Picked | undefined;
  try {
    const shown = start(clack, question, { input, output, signal: stopper.signal }).then((value) => new Picked(value));
    while (!picked) {
      const key = await session.keyboard.next();
      if (key.name === 'text' && key.text.trim()) {
        stopper.abort();
        erase();
        return key;
      }
      if (['cancel', 'endOfInput', 'suspend'].includes(key.name)) return key;
      input.write(key.name === 'text' ? key.text.replace(/[^ ]/g, '') : (FOR_CLACK[key.name] ?? ''));
      picked = await Promise.race([shown, new Promise<undefined>((resolve) => setImmediate(resolve, undefined))]);
    }
    return picked;
  } finally {
    if (!picked) stopper.abort();
    returnWidth();
  }
}

function start(clack: typeof Clack, question: Question, common: Clack.CommonOptions): Promise<unknown> {
  const { message, kind, several, choices = [] } = question;
  if (kind === 'yes-no') return clack.confirm({ ...common, message, initialValue: false });
  const options = choices.map(({ value, label, hint }) => ({ value, label, hint }));
  return (several ? clack.multiselect : clack.select)({ ...common, message, options });
}

/** A stream for clack to draw on, which counts the rows that it has gone down. */
function screenOf(session: Session): { output: Writable; erase: () => void } {
  const { stderr, env } = session.io;
  let row = 0;
  const output = new (process.getBuiltinModule('node:stream').Writable)({
    decodeStrings: false,
    write(text: string, _, done) {
      for (const [, count, way] of text.matchAll(/\n|\x1b\[(\d+)([AB])/g))
        row += (way === 'A' ? -1 : 1) * +(count ?? 1);
      session.write(env['NO_COLOR'] ? text.replace(/\x1b\[[\d;]*m/g, '') : text);
      done();
    },
  });
  const { rows } = stderr === processIo.stderr ? process.stderr : (stderr as { rows?: number });
  Object.assign(output, { columns: session.columns, rows: rows || 24 });
  return { output, erase: () => session.write(`\x1b[${row}A\r\x1b[J`) };
}

/** clack redraws by the width of standard output, wherever it writes, and under `prog > out` that has none. */
function lendWidthToStdout(columns: number): () => void {
  const { stdout } = process;
  const own = stdout.columns;
  if (own === columns) return () => {};
  stdout.columns = columns;
  return () => void (stdout.columns = own);
}
