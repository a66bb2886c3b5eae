import { ArgumentParser } from '@spargear/core';
import { toManPages, toMarkdown } from '@spargear/docs';
import { expect, test } from 'vitest';
import { vcs } from './programs.js';

/** A language in which every letter of a fixed text is `x`. */
const crossedOut = { name: 'x', translate: (text) => text.replace(/(?<!\{\w*)[a-z]/gi, 'x') };
const PROSE = /keep|fun|say|history|how many|limits|sharing|use show|options|commands|default|deprecated|aliases|sets/i;

test("headings, notes and the program's texts are in the parser's language, and data is not", async () => {
  const markdown = await toMarkdown(vcs().use(crossedOut));
  expect(markdown).not.toMatch(PROSE);
  expect(markdown).toContain('xxx xxxx:\\\n  &nbsp;&nbsp;0 xx xxx\\\n  (xxxxxxx: 10) (xxx: N)');
  expect(markdown).toContain('- `QUIET`\\\n  xxxx -q/--quiet');
});

test('so are man pages', async () => {
  const pages = [...(await toManPages(vcs().use(crossedOut))).values()].join('');
  expect(pages).not.toMatch(PROSE);
  expect(pages.match(/^\.SH .*/gm).filter((heading) => !/^\.SH "[X ]+"$/.test(heading))).toEqual([]);
});

test('an object that can only describe itself gets English docs', async () => {
  const parser = new ArgumentParser({ prog: 'prog' }).addArgument('--tag', { action: 'append' }).use(crossedOut);
  expect(await toMarkdown({ describe: () => parser.describe() })).toMatch(
    /## Options\n[^]*`--tag TAG`\\\n {2}\(repeatable\)/,
  );
});

test("a note's text is translated only if it comes as a template", async () => {
  const textMessage = { text: '{first} or {second}', values: { first: '--a', second: '--b' } };
  const argumentNotes = () => [{ label: 'needs', text: '--a or --b', textMessage }];
  const parser = new ArgumentParser({ prog: 'prog' }).use({ name: 'notes', argumentNotes });
  expect(await toMarkdown(parser)).toContain('(needs: --a or --b)');
  expect(await toMarkdown(parser.use(crossedOut))).toContain('(xxxxx: --a xx --b)');
});
