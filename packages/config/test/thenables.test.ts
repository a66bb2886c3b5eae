import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { parse } from './helpers.js';

// Under Jest, the promises, objects and errors of Node's own modules belong to another realm than the program's.
const inAnotherRealm = (code) => (text) => runInNewContext(code, { text });
const load = (json) =>
  parse({ file: { maxJobs: 4, limit: { mem: 2 } }, options: { loaders: { json } }, call: 'tryParseArgsAsync' });

test.each([
  ['a promise from another realm', inAnotherRealm('Promise.resolve(JSON.parse(text))')],
  ['an object from another realm', inAnotherRealm('JSON.parse(text)')],
  ['a bare thenable', (text) => ({ then: (resolve) => void setImmediate(resolve, JSON.parse(text)) })],
])('a loader may return %s', async (_, loader) => {
  expect((await load(loader)).args).toMatchObject({ maxJobs: 4, limit: new Map([['mem', 2]]) });
});

test('a rejection from another realm is a usage error', async () => {
  const { message } = await load(inAnotherRealm('Promise.reject(new Error("broken"))'));
  expect(message).toBe("config file 'app.json': broken");
});

test('a hidden default command whose builder is such a promise does not stop another command', () => {
  const build = (parser) =>
    parser.addSubparsers({ default: 'main' }, (commands) =>
      commands.addParser('main', { hidden: true }, inAnotherRealm('Promise.resolve()')).addParser('other'),
    );
  expect(parse({ build, line: 'other', file: { port: 1 } }).ok).toBe(true);
});
