import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { exec, scratch } from '../../../tools/testing/scratch.js';

const COLUMNS = 50;

// After each line of help, the program asks the terminal where its cursor is, so the widths are the terminal's own.
const PROGRAM = `
  import { once } from 'node:events';
  import { writeFileSync } from 'node:fs';
  import { ArgumentParser } from '@spargear/core';
  import { i18n } from '@spargear/i18n';
  import { ja } from '@spargear/i18n/ja';

  const long = '設定ファイルを読み込み、「環境変数」とJSONの値（既定）を使って、対象のサーバーへ配置します。';
  const help = new ArgumentParser({ prog: 'ship', description: 'long', helpStyle: { color: false } })
    .use(i18n({ ja: { ...ja, long, short: '対象' } }))
    .addPositional('target', { metavar: '対象名', help: 'short' })
    .addOptional('-r', '--region', { metavar: '地域', default: 'north', help: 'long' })
    .addOptional('--tag', { help: 'short' })
    .addFlag('--dry-run', { help: 'long' })
    .formatHelp();

  process.stdin.setRawMode(true);
  async function widthOf(text) {
    process.stdout.write('\\x1b[2J\\x1b[H' + text + '\\x1b[6n');
    const [row, column] = String(await once(process.stdin, 'data')).match(/\\d+/g);
    return (row - 1) * process.stdout.columns + (column - 1);
  }
  const lines = [];
  for (const line of help.split('\\n')) {
    const beforeHelp = /^(  \\S.*?)? {2,}(?=\\S)/.exec(line)?.[0];
    lines.push({ line, width: await widthOf(line), helpColumn: beforeHelp && (await widthOf(beforeHelp)) });
  }
  writeFileSync('lines.json', JSON.stringify(lines));
  process.exit();
`;

test('Japanese help lines up and fits in a real terminal', () => {
  const cwd = scratch({ 'main.js': PROGRAM });
  const env = { LC_ALL: 'C.UTF-8', COLUMNS: undefined, LANGUAGE: undefined };
  const tmux = (...args) => exec('tmux', ['-u', '-f', '/dev/null', '-S', join(cwd, 'socket'), ...args], { cwd, env });
  const command = `LC_ALL= LC_MESSAGES=ja_JP.UTF-8 '${process.execPath}' main.js; tmux wait-for -S done; sleep 60`;
  tmux('new-session', '-d', '-x', `${COLUMNS}`, '-y', '24', command);
  onTestFinished(() => void tmux('kill-server'));
  tmux('wait-for', 'done');

  const lines = JSON.parse(readFileSync(join(cwd, 'lines.json'), 'utf8'));
  const rows = lines.slice(lines.findIndex(({ line }) => line === '位置引数:')).filter(({ helpColumn }) => helpColumn);
  expect(lines[0].line).toMatch(/^使い方: ship /);
  expect(rows.length).toBeGreaterThan(10);
  expect(new Set(rows.map(({ helpColumn }) => helpColumn))).toEqual(new Set([21]));
  expect(lines.filter(({ line, width }) => width > COLUMNS - 2 || /^ *[、。」）]/.test(line))).toEqual([]);
});
