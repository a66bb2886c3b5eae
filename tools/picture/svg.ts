// Draws a terminal's screen.
import { join } from 'node:path';
import { workspace } from '../packages.js';

export const PICTURE = join(workspace, 'docs/terminal.svg');

const [CELL, ROW, MARGIN] = [7.8, 17, 14];
const PLAIN = '#d4d4d4';
const COLORS: Record<string, string> = {
  0: PLAIN,
  31: '#ff6b68',
  32: '#7ee787',
  33: '#e3b341',
  34: '#79b8ff',
  35: '#d2a8ff',
  36: '#56d4dd',
  39: PLAIN,
};

export function svgOf(screen: string, columns: number): string {
  let [color, bold] = [PLAIN, false];
  const rows = screen.split('\n').map((line, row) => {
    let column = 0;
    let spans = '';
    for (const [, codes, text] of line.matchAll(/\x1b\[([\d;]*)m|([^\x1b ]+| +)/g)) {
      for (const code of codes?.split(';') ?? [])
        [color, bold] = [COLORS[code] ?? color, code === '1' || (bold && code !== '0')];
      if (!text) continue;
      // Each word has a place of its own, so that columns line up in any monospaced font.
      const style = `${color === PLAIN ? '' : ` fill="${color}"`}${bold ? ' font-weight="bold"' : ''}`;
      const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
      if (text.trim()) spans += `<tspan x="${(MARGIN + column * CELL).toFixed(1)}"${style}>${escaped}</tspan>`;
      column += text.length;
    }
    return spans && `<text y="${MARGIN + (row + 1) * ROW - 4}">${spans}</text>\n`;
  });
  const size = `width="${Math.ceil(columns * CELL) + 2 * MARGIN}" height="${rows.length * ROW + 2 * MARGIN}"`;
  const font = 'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="13"';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} fill="${PLAIN}">\n<rect ${size} rx="8" fill="#161b22"/>\n${rows.join('')}</svg>\n`;
}
