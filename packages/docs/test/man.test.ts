import { spawnSync } from 'node:child_process';
import { ArgumentParser, DefinitionError } from '@spargear/core';
import { toManPages } from '@spargear/docs';
import { expect, test } from 'vitest';
import { exec } from '../../../tools/testing/scratch.js';
import { AWKWARD, awkward, vcs } from './programs.js';

function lacks(tool) {
  const isMissing = spawnSync(tool, [], { input: '' }).error !== undefined;
  if (isMissing) process.stderr.write(`Skipping the man page tests that need ${tool}: not installed.\n`);
  return isMissing;
}

const FORMATTERS = { mandoc: ['-T', 'utf8'], groff: ['-man', '-T', 'utf8', '-ww', '-P', '-c'] };
const lacksMandoc = lacks('mandoc');

function shown(page, tool = 'mandoc') {
  const { stdout, stderr } = exec(tool, FORMATTERS[tool], { input: page, env: { LC_ALL: 'C.UTF-8' } });
  expect(stderr).toBe('');
  return stdout.replace(/.\x08/gu, '').replaceAll('\xa0', ' ');
}

test('each visible command has a page', async () => {
  const pages = await toManPages(vcs());
  expect([...pages.keys()]).toEqual(['vcs.1', 'vcs-log.1', 'vcs-remote.1', 'vcs-remote-add.1']);
  expect([...pages.values()].join()).not.toMatch(/covert|deep|hunter2/i);
  await expect(pages.get('vcs.1')).toMatchFileSnapshot('fixtures/vcs.1');
});

test.skipIf(lacksMandoc)('a page has its sections, and points up and down', async () => {
  const text = shown((await toManPages(vcs())).get('vcs-remote.1'));
  const headings = [
    'NAME',
    'SYNOPSIS',
    'DESCRIPTION',
    'OPTIONS',
    'GLOBAL OPTIONS',
    'COMMANDS',
    'ENVIRONMENT',
    'SEE ALSO',
  ];
  expect(text.match(/^[A-Z][A-Z ]+$/gm)).toEqual(headings);
  expect(text).toContain('vcs(1), vcs-remote-add(1)');
});

test.skipIf(lacksMandoc)('mandoc finds nothing to remark on', async () => {
  const bare = new ArgumentParser({ prog: 'bare', addHelp: false, usage: false, description: ' \n' });
  const untidy = new ArgumentParser({
    prog: 'untidy',
    description: `\n\ta \x1b[1mb\x1b[0m\x07 \r\n\n\n\n${'word. '.repeat(60)}\n\n`,
    helpStyle: { text: 'raw' },
  }).addFlag('--no-help');
  for (const parser of [vcs(), awkward(), bare, untidy]) {
    for (const input of (await toManPages(parser)).values()) {
      expect(exec('mandoc', ['-T', 'lint'], { input })).toEqual({ status: 0, stdout: '', stderr: '' });
    }
  }
});

for (const tool of Object.keys(FORMATTERS)) {
  test.skipIf(lacks(tool))(`under ${tool}, text stays text, line for line`, async () => {
    const text = shown((await toManPages(awkward())).get('odd.1'), tool);
    const lines = text.split('\n').map((line) => line.trim());
    // The description, the epilog, the example, the option and the command, whose first line may follow its name.
    for (const line of AWKWARD.slice(1))
      expect(
        lines.filter((each) => each === line.trim()),
        line,
      ).toHaveLength(5);
    expect(text.split(AWKWARD[0])).toHaveLength(7);
    expect(text).toContain('--x `"\\\n');
  });
}

test('file names stay in their folder, and no page replaces another', async () => {
  const parser = new ArgumentParser({ prog: '../my tool' }).addSubparsers({}, (commands) =>
    commands
      .addParser('a-b')
      .addParser('a', (a) => a.addSubparsers({}, (below) => below.addParser('b')))
      .addParser('x/y'),
  );
  expect([...(await toManPages(parser)).keys()]).toEqual([
    'my-tool.1',
    'my-tool-a-b.1',
    'my-tool-a.1',
    'my-tool-a-b-2.1',
    'my-tool-x-y.1',
  ]);
});

test('the date is the one that is given', async () => {
  expect((await toManPages(vcs(), { date: '2030-01-31' })).get('vcs.1')).toMatch(
    /^\.TH "VCS" 1 2030-01-31 "vcs 1.2.0"\n/,
  );
  for (const date of ['2030-02-30', '2030-13-01', 'today']) {
    await expect(toManPages(vcs(), { date })).rejects.toThrow(DefinitionError);
  }
});

test.each([8, '1m'])('section %j is in the names, the header and the references', async (section) => {
  const page = (await toManPages(vcs(), { section })).get(`vcs-log.${section}`);
  expect(page).toContain(`.TH "VCS\\-LOG" ${section} 1970`);
  expect(page).toContain(`.BR "vcs" (${section})\n`);
});

test.each([0, 10, 1.5, '', '1/..', '1 x', null])('section %j is refused', async (section) => {
  await expect(toManPages(vcs(), { section })).rejects.toThrow(DefinitionError);
});
