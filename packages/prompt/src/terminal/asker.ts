import type * as Clack from '@clack/prompts';
import type { HookContext } from '@spargear/core';
import { type Asker, Picked, type Question, withChoices } from '../question.js';
import { BURST_MS } from './keyboard.js';
import { pick } from './pick.js';
import { readText } from './read-text.js';
import { isDumb, Session } from './session.js';
import { plainView, styledView } from './views.js';

/** Asks the person at the call's terminal. Ctrl-C and Escape end the parse. */
export function terminalAsker(context: HookContext): Asker {
  return async (question, lastError) => {
    const clack = isDumb(context.io) ? undefined : await import('@clack/prompts');
    const session = new Session(context);
    try {
      await session.keyboard.dropEarlyLines();
      if (context.signal.aborted) return session.cancel();
      // Only now, or a quick second try at a secret would be echoed.
      if (lastError) session.write(clack ? `${clack.S_ERROR}  ${lastError}\n` : `${lastError}\n`);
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
  const message = withChoices(question);
  const view = clack ? styledView(session, clack, message, secret) : plainView(session, message, secret);
  // A lone y or n is the whole answer.
  if (kind === 'yes-no' && /^[yn]$/i.test(start) && !(await session.keyboard.hasMoreText(BURST_MS))) {
    view.open();
    view.close(start);
    return start;
  }
  return readText(session, view, start, kind === 'yes-no');
}
