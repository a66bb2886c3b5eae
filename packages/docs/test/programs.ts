import { ArgumentParser } from '@spargear/core';

const env = {
  name: 'env',
  argumentNotes: ({ flags, dest }) => (flags.length > 0 && dest ? [{ label: 'env', text: dest.toUpperCase() }] : []),
};

export const vcs = (io = {}) =>
  new ArgumentParser({
    prog: 'vcs',
    version: '1.2.0',
    description: 'Keep versions.\n\nNothing is lost.',
    epilog: 'Have fun.',
    examples: [{ command: 'vcs remote add up', help: 'add a remote' }, { command: 'vcs log' }],
    io,
  })
    .use(env)
    .addFlag('-q', '--quiet', { global: true, help: 'say less' })
    .addOptional('--token', { secret: true, default: 'hunter2' })
    .addFlag('--covert', { hidden: true, global: true })
    .addSubparsers({ dest: 'command' }, (commands) =>
      commands
        .addParser('covert', { hidden: true }, (covert) => covert.addSubparsers({}, (below) => below.addParser('deep')))
        .addParser('log', { aliases: ['l'], help: 'show history', deprecated: 'use show' }, (log) =>
          log.addArgumentGroup({ title: 'limits', description: 'How much to show.' }, (group) =>
            group.addOptional('-n', { type: 'int', default: 10, help: 'how many:\n  0 is all' }),
          ),
        )
        .addParser('remote', { group: 'Sharing', help: 'manage remotes' }, async (remote) =>
          remote.addSubparsers({}, (actions) =>
            actions.addParser('add', { help: 'add a remote' }, (add) =>
              add.addPositional('name', { help: 'its name' }),
            ),
          ),
        ),
    );

/** Lines that one format or the other would take for markup. */
export const AWKWARD = [
  '.SH not a heading',
  "'tis not a request",
  'C:\\new\\fBold \\" \\',
  'a | b <b>bold</b> *star* _under_ snake_case __init__',
  '# one `tick` ~~two~~ ^up "quoted" $x$',
  '- item &amp; [link](x) ![image](y) <!-- gone -->',
  '1. first',
  '===',
  '> quote',
  '    four spaces',
  '```',
  'import the {name} of {{a}} ${b} }',
  'export default {',
  ':::note <Tab /> {/* gone */} https://example.com/{id}',
  '--flag é 日本 🙂',
];

export const awkward = () => {
  const text = AWKWARD.join('\n');
  return new ArgumentParser({ prog: 'odd', description: text, epilog: text, examples: [{ command: text }] })
    .addArgumentGroup({ title: '"a" <b> #' }, (group) => group.addOptional('--x', { help: text, metavar: '`"\\' }))
    .addSubparsers({}, (commands) => commands.addParser('sub', { help: text }));
};
