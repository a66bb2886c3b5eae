import type * as Clack from '@clack/prompts';
import type { HookContext } from '@spargear/core';
import { type Asker, Picked, type Question, spelledOut } from '../question.js';
import { BURST_MS } from './keyboard.js';
import { pick } from './pick.js';
import { readText } from './read-text.js';
import { isDumb, Session } from './session.js';
import { dumbView, scrollingView } from './views.js';

/** Asks the person at the call's terminal. Ctrl-C and Escape end the parse. */
export function terminal(context: HookContext): Asker {
  return async (question, complaint) => {
    const clack = isDumb(context.io) ? undefined : await import('@clack/prompts');
    const session = new Session(context);
    try {
      await session.keyboard.dropEarlyLines();
      if (context.signal.aborted) return session.cancel();
      // Only now, or a quick second try at a secret would be echoed.
      if (complaint) session.write(clack ? `${clack.S_ERROR}  ${complaint}\n` : `${complaint}\n`);
      return await replyTo(question, session, clack);
    } finally {
      await session.keyboard.dropRest();
      session.close();
    }
  };
}

async function replyTo(
  question: Question,
  session: Session,
  clack: typeof Clack | undefined,
): Promise<Picked | string> {
  const { choices, kind, secret = false } = question;
  const start = clack && choices ? await pick(session, clack, question) : '';
  if (start instanceof Picked) return start;
  const message = spelledOut(question);
  const view = clack ? scrollingView(session, clack, message, secret) : dumbView(session, message, secret);
  // A lone y or n is the whole answer.
  if (kind === 'yes-no' && /^[yn]$/i.test(start) && !(await session.keyboard.goesOn(BURST_MS))) {
    view.open();
    view.close(start);
    return start;
  }
  return readText(session, view, start, kind === 'yes-no');
}
