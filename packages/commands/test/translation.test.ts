import { commandAliases, commandPrefixes, externalCommands, helpCommand } from '@spargear/commands';
import { expect, test } from 'vitest';
import { program, words } from './helpers.js';
import { installed } from './installed.js';

/** Puts each template in brackets, so that a text which was not looked up, or was looked up twice, shows. */
const brackets = { name: 'brackets', translate: (text) => `«${text}»` };

async function printed(line, aliases = { go: ['serve'], loop: ['loop'] }) {
  const { env } = installed({ 'prog-foo': '', 'prog-broken': '#!/no/such/interpreter\n' });
  let text = '';
  const output = { write: (chunk) => (text += chunk) };
  const plugins = [brackets, helpCommand(), commandPrefixes(), commandAliases(() => aliases), externalCommands()];
  await program(plugins, { io: { env, exit() {}, stdout: output, stderr: output } })
    .addFlag('-v')
    .run(words(line));
  return text;
}

test.each([
  ['se', "«ambiguous command: 'se' could match serve, search»"],
  ['help serve {name}', "«unknown command '{name}'»"],
  ['help remote adf', "««unknown command 'adf'»; «did you mean 'add'?»»"],
  ['help go', "«'go' is an alias for: serve»"],
  ['help loop', "«a cycle of aliases: 'loop' -> 'loop'»"],
  ['help foo', "«'foo' is an external command; try 'prog foo --help'»"],
  ['-v foo', "«option '-v' is not passed to the external command 'foo'»"],
  ['--help', '«external commands»'],
  ['--help', '«show the help of a command»'],
  ['broken', ': «its interpreter was not found»»'],
])('%s is translated', async (line, expected) => {
  expect(await printed(line)).toContain(expected);
});

test('what an alias stands for is not translated', async () => {
  expect(await printed('--help')).toMatch(/^ +go +serve$/m);
});

test("an error in a user's aliases is translated", async () => {
  expect(await printed('x', { x: 'serve' })).toContain("«the alias 'x' must be an array");
});
