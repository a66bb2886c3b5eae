import { ArgumentParser } from '@spargear/core';

export const words = (line) => line.split(' ').filter(Boolean);

export function program(plugins, options = {}, subparsers = {}) {
  const parser = new ArgumentParser({ prog: 'prog', ...options });
  for (const plugin of plugins) parser.use(plugin);
  return parser.addSubparsers({ dest: 'command', required: true, ...subparsers }, (commands) =>
    commands
      .addParser('serve', { help: 'start the server', aliases: ['server', 'up'], hiddenAliases: ['daemon'] }, (serve) =>
        serve.addFlag('--open'),
      )
      .addParser('search')
      .addParser('debug', { hidden: true })
      .addParser('remote', { aliases: ['r'] }, (remote) =>
        remote.addSubparsers({ dest: 'action' }, (actions) =>
          actions.addParser('add', (add) => add.addPositional('url')).addParser('remove', { aliases: ['rm'] }),
        ),
      )
      .addParser('lazy', async (lazy) => lazy.addSubparsers({}, (below) => below.addParser('deep'))),
  );
}

/** What the plugins offer for the last word of a line. */
export async function offered(parser, line) {
  const typed = line.split(' ');
  let found;
  await parser
    .use({
      name: 'tab',
      async beforeParse(_, { complete, finish }) {
        found = await complete(typed.slice(0, -1), typed.at(-1));
        finish();
      },
      complete: ({ flags }) => flags.keys(),
    })
    .tryParseArgsAsync([]);
  return found.candidates.map(({ value }) => value);
}
