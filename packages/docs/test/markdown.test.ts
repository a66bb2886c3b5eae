import { evaluate } from '@mdx-js/mdx';
import { ArgumentParser } from '@spargear/core';
import { toMarkdown } from '@spargear/docs';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { AWKWARD, awkward, vcs } from './programs.js';

const markdownIt = new MarkdownIt({ html: true });
const rendered = async (parser) => markdownIt.render(await toMarkdown(parser));
const all = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);

test('the reference of a program', async () => {
  await expect(await toMarkdown(vcs())).toMatchFileSnapshot('fixtures/vcs.markdown');
});

test('each command has an anchor, and a link to it', async () => {
  const html = await rendered(vcs());
  expect(all(html, /<a id="(.*?)"/g)).toEqual(['vcs', 'vcs-log', 'vcs-remote', 'vcs-remote-add']);
  expect(all(html, /href="#(.*?)"/g)).toEqual(['vcs-log', 'vcs-remote', 'vcs-remote-add']);
});

test('hidden things and secret defaults stay out', async () => {
  expect(await toMarkdown(vcs())).not.toMatch(/covert|deep|hunter2/i);
});

test('the terminal makes no difference', async () => {
  expect(await toMarkdown(vcs({ env: { COLUMNS: '20', FORCE_COLOR: '1' } }))).toBe(await toMarkdown(vcs()));
});

test('text stays text, line for line', async () => {
  const html = await rendered(awkward());
  const { escapeHtml } = markdownIt.utils;
  const asProse = AWKWARD.map((line) => escapeHtml(line).replace('    ', '\xa0'.repeat(4))).join('<br>\n');
  // The description, the epilog, the option's help, and the command's in the list and under its heading.
  expect(html.split(asProse)).toHaveLength(6);
  expect(html).toContain(`${escapeHtml(AWKWARD.join('\n'))}\n</code></pre>`);
  expect(html).toContain('<h2>&quot;a&quot; &lt;b&gt; #</h2>');
  expect(html).toContain('<code>--x `&quot;\\</code>');
});

/** Compiles and runs a text as MDX. Every element becomes bare tags, as `tagsOf` leaves of HTML. */
async function asMdx(markdown) {
  const show = (child) => (typeof child === 'string' ? markdownIt.utils.escapeHtml(child) : child.html);
  const jsx = (tag, { children = [] }) => {
    const inner = [children].flat().map(show).join('');
    return { html: tag === 'br' ? '<br>' : tag === 'all' ? inner : `<${tag}>${inner}</${tag}>` };
  };
  const { default: Content } = await evaluate(markdown, { Fragment: 'all', jsx, jsxs: jsx });
  return tagsOf(Content({}).html);
}

/** MDX puts no paragraph around a lone anchor. */
const tagsOf = (html) =>
  html
    .replace(/<(\w+) .*?>/g, '<$1>')
    .replaceAll('<p><a></a></p>', '<a></a>')
    .trim();

test.each([vcs, awkward])('MDX shows what CommonMark does', async (program) => {
  expect(await asMdx(await toMarkdown(program()))).toBe(tagsOf(await rendered(program())));
});

test('any mix of marks stays text in both', async () => {
  const marks = [...'{}<>/\\`*_[]()!&#;:-=+|~$.1a ', 'import ', 'export ', '\n', '\n\n', 'http://', 'www.', '&amp;'];
  const texts = fc.array(fc.constantFrom(...marks), { minLength: 1, maxLength: 10 }).map((parts) => parts.join(''));
  const description = fc.sample(texts, { seed: 26, numRuns: 500 }).join('\n\n');
  const parser = new ArgumentParser({
    prog: 'p',
    description,
    usage: false,
    addHelp: false,
    helpStyle: { text: 'raw' },
  });
  const html = tagsOf(await rendered(parser));
  expect(await asMdx(await toMarkdown(parser))).toBe(html);
  const words = (text) => text.split(/\s+/).filter(Boolean);
  expect(words(html.replace(/<\/?(?:a|h1|p|br)>/g, ' '))).toEqual(
    words(markdownIt.utils.escapeHtml(`p ${description}`)),
  );
});

test('choices that the term has no room for are listed', async () => {
  const parser = new ArgumentParser({ prog: 'p' }).addOptional('--x', {
    choices: ['a', 'b'],
    metavar: 'X',
    required: true,
  });
  expect(await toMarkdown(parser)).toContain('(required) (one of: a, b)');
});

test('an argument that a hook describes without `deprecated` is not marked as deprecated', async () => {
  const describe = (command) => ({
    ...command,
    arguments: command.arguments.map((argument) => ({ ...argument, deprecated: undefined })),
  });
  const markdown = await toMarkdown(new ArgumentParser({ prog: 'app' }).use({ name: 'rebuild', describe }));
  expect(markdown).toMatch(/show this help message and exit\n$/);
});
