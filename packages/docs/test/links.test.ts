import { ArgumentParser } from '@spargear/core';
import { toManPages, toMarkdown } from '@spargear/docs';
import { expect, test } from 'vitest';

const SITE = 'https://example.com/a';

test.each(['\x07', '\x1b\\'])("a terminal's link that ends in %j becomes its label and address", async (end) => {
  const link = (label) => `\x1b]8;id=1;${SITE}${end}${label}\x1b]8;;${end}`;
  const parser = new ArgumentParser({
    prog: link('app'),
    description: `See ${link('\x1b[4:3mthe guide\x1b[0m')} or ${link(SITE)}.\x1b[K`,
    examples: [{ command: `app ${link('file')}` }],
  }).addOptional('--x', { metavar: link('X'), help: link('more') });
  const [markdown, page] = [await toMarkdown(parser), (await toManPages(parser)).get('app.1')];
  for (const text of [markdown, page]) {
    expect(text).toContain(`See the guide (${SITE}) or ${SITE}.`);
    expect(text).toContain(`more (${SITE})`);
    expect(text).toContain('\napp file\n');
    expect(text).not.toMatch(/u001b|8;/i);
  }
  expect(markdown).toContain('`--x X`');
  expect(page).toContain('.SH "SYNOPSIS"\napp [\\-h] [\\-\\-x X]\n');
});
