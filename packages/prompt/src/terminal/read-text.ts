// Reads typed or pasted text. clack's own reader ends at a paste's first line, drops tabs, and redraws for each letter.
import { EndOfInput, REQUIRED } from '../question.js';
import { BURST_MS, type Key } from './keyboard.js';
import { applyKey, type Line } from './line.js';
import type { Session } from './session.js';
import type { View } from './views.js';

/** Once a paste is known to be under way, it is worth waiting longer for its next line. */
const PASTE_PAUSE_MS = 250;
const MOVES: readonly Key['name'][] = ['left', 'right', 'wordLeft', 'wordRight', 'home', 'end'];

export async function readText(session: Session, view: View, start: string, mayBeBlank: boolean): Promise<string> {
  const { keyboard } = session;
  let line: Line = { before: start, after: '' };
  let isPasting = false;
  view.open();
  try {
    for (;;) {
      if (keyboard.isIdle) view.draw(line);
      const key = await keyboard.next();
      const text = line.before + line.after;
      if (key.name === 'cancel') return session.cancel();
      if (key.name === 'endOfInput' && text === '') throw new EndOfInput();
      if (key.name === 'suspend') {
        view.close(text);
        session.suspend();
        view.open();
      } else if (key.name !== 'enter') {
        if (!(session.isDumb && MOVES.includes(key.name))) line = applyKey(line, key);
      } else if (!isPasting && !mayBeBlank && !text.trim()) {
        line = { before: '', after: '' };
        view.showError(REQUIRED);
      } else if (await keyboard.hasMoreText(isPasting ? PASTE_PAUSE_MS : BURST_MS)) {
        isPasting = true;
        line = applyKey(line, { name: 'text', text: '\n' });
      } else return text.replace(/(?<!\n)\n+$/, '');
    }
  } finally {
    view.close(line.before + line.after);
  }
}
