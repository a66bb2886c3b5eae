// Asks a question on a terminal: reads keys, and redraws the reply, until the user presses Enter or gives up.
import type { HookContext } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { type Asker, EndOfInput, type Picked, type Question, withInstructions } from '../question.js';
import { BURST_MS, type Key } from './keyboard.js';
import { applyKey, EMPTY_LINE, textOf } from './line.js';
import { ChoiceList } from './list.js';
import { Session } from './session.js';
import { plainView, styledView, type View } from './views.js';

/** How long to wait for the next line of a paste, once one is known to be under way. */
const PASTE_PAUSE_MS = 250;
/** Plain lines cannot show a cursor inside the text, so these keys do nothing there. */
const CURSOR_KEYS: readonly Key['name'][] = ['left', 'right', 'wordLeft', 'wordRight', 'home', 'end'];

/** Asks the person at the terminal of `context.io`. Ctrl-C and Escape end the parse. */
export function terminalAsker(context: HookContext): Asker {
  return async (question, lastError) => {
    const session = new Session(context);
    try {
      await session.keyboard.dropEarlyLines();
      if (context.signal.aborted) return session.cancel();
      return await readReply(question, lastError, session, context);
    } finally {
      await session.keyboard.dropRest();
      session.close();
    }
  };
}

async function readReply(
  question: Question,
  lastError: string | undefined,
  session: Session,
  context: HookContext,
): Promise<Picked | string> {
  const { keyboard, isPlain } = session;
  const list = question.choices && !isPlain ? new ChoiceList(question, question.choices) : undefined;
  const view = viewFor(question, list, session, context);
  let line = EMPTY_LINE;
  let picked: Picked | undefined;
  let isPasting = false;

  // The error is shown only once echo is off. Otherwise a quick second try at a secret would appear on the screen.
  if (lastError) view.showError(lastError);
  view.open();
  try {
    for (;;) {
      if (keyboard.isIdle) view.draw(line);
      const key = await keyboard.next();
      const text = textOf(line);
      if (key.name === 'cancel') return session.cancel();
      if (key.name === 'endOfInput' && text === '') throw new EndOfInput();
      if (key.name === 'suspend') {
        view.close(text);
        session.suspend();
        view.open();
      } else if (key.name !== 'enter') {
        if (list) line = list.applyKey(line, key);
        else if (!(isPlain && CURSOR_KEYS.includes(key.name))) line = applyKey(line, key);
      } else if (!isPasting && !text.trim() && !list?.pick(text) && question.kind !== 'yes-no') {
        line = EMPTY_LINE;
        view.retry(context.translate(list ? MESSAGES.selectionRequired : MESSAGES.valueRequired));
      } else if (await keyboard.hasMoreText(isPasting ? PASTE_PAUSE_MS : BURST_MS)) {
        // That Enter was a line end within a paste that the terminal has not marked.
        isPasting = true;
        line = applyKey(line, { name: 'text', text: '\n' });
      } else {
        picked = list?.pick(text);
        return picked ?? text.replace(/(?<!\n)\n+$/, '');
      }
    }
  } finally {
    view.close(picked?.label ?? textOf(line));
  }
}

function viewFor(question: Question, list: ChoiceList | undefined, session: Session, context: HookContext): View {
  const { message, secret = false, several } = question;
  if (session.isPlain) return plainView(session, withInstructions(question, context), secret);
  if (!list) return styledView(session, withInstructions(question, context), secret);
  const keyHelp = context.translate(several ? MESSAGES.keysForSeveral : MESSAGES.keysForOne);
  return styledView(session, message, secret, { list, keyHelp });
}
