// A realistic program, with nested lazy commands and most plugins, and the mistakes that its users make every day.
import { commandAliases, helpCommand } from '@spargear/commands';
import { completion } from '@spargear/completion';
import { config } from '@spargear/config';
import { ArgumentParser, type CommandOf, type Plugin } from '@spargear/core';
import { fileInput, fileInputs } from '@spargear/fileinput';
import { FileType } from '@spargear/filetype';
import { logLevel } from '@spargear/log-level';
import { prompt } from '@spargear/prompt';
import { rules } from '@spargear/rules';
import { intSpec, pathSpec, specs } from '@spargear/specs';

function createRoot(plugin: Plugin) {
  return new ArgumentParser({
    prog: 'vault',
    description: 'Back up and restore files.',
    version: '2.1.0',
    fromfilePrefixChars: '@',
  })
    .use(plugin)
    .use(specs())
    .use(rules())
    .use(config({ envPrefix: 'VAULT' }))
    .use(logLevel())
    .use(prompt())
    .use(completion())
    .use(helpCommand())
    .use(commandAliases({ snapshot: ['backup', '--tag', 'manual'] }))
    .addOptional('-r', '--repo', { global: true, help: 'the repository to use' })
    .addFlag('-q', '--quiet', { global: true, help: 'print only errors' })
    .addOptional('--cache-dir', { help: 'where to keep the cache' });
}

type Command = CommandOf<ReturnType<typeof createRoot>>;

const backup = (command: Command) =>
  command
    .addPositionalList('paths', { required: true, type: pathSpec({ mustExist: true }), help: 'what to back up' })
    .addList('-e', '--exclude', { help: 'patterns to skip' })
    .addList('--tag', { nargs: 1, help: 'a label for the backup' })
    .addOptional('-j', '--jobs', { type: intSpec({ min: 1, max: 64 }), default: 4, help: 'how many files at once' })
    .addOptional('--compress', { choices: ['none', 'gzip', 'zstd'], default: 'gzip', help: 'how to compress' })
    .addOptional('--max-size', { type: 'size', help: 'skip larger files' })
    .addOptional('--timeout', { type: 'duration', help: 'give up after this long' })
    .addDict('--meta', { help: 'notes to store' })
    .addFlag('--encrypt', { requires: '--key-file', help: 'encrypt the backup' })
    .addOptional('--key-file', { type: new FileType('r'), help: 'the key to encrypt with' })
    .addOptional('--threads', { type: 'int', deprecated: 'use --jobs', hidden: true })
    .addFlag('-n', '--dry-run', { help: 'change nothing' });

const restore = (command: Command) =>
  command
    .addPositional('id', { help: 'which backup' })
    .addPositionalList('files', { help: 'what to restore' })
    .addOptional('--to', { required: true, help: 'where to put the files' })
    .addFlag('--overwrite', { conflicts: '--dry-run', help: 'replace existing files' })
    .addFlag('-n', '--dry-run', { help: 'change nothing' });

const list = (command: Command) =>
  command
    .addOptional('--limit', { type: 'int', help: 'how many to show' })
    .addOptional('--since', { type: 'date', help: 'the earliest day' })
    .addOptional('--grep', { type: 'regex', help: 'a pattern to look for' })
    .addArgument('--range', { type: 'int', nargs: 2, help: 'the first and last to show' })
    .addFlag('-l', { help: 'show details' })
    .addFlag('--all-hosts', { help: 'include other machines' })
    .addMutuallyExclusiveGroup({}, (format) =>
      format.addFlag('--table', { help: 'print a table' }).addFlag('--csv', { help: 'print rows' }),
    );

const remote = (command: Command) =>
  command.addSubparsers({ dest: 'action', required: true }, (commands) =>
    commands
      .addParser('add', { help: 'add a server' }, async (add) =>
        add
          .addPositional('name', { help: 'what to call it' })
          .addPositional('url', { type: 'url', help: 'where it is' })
          .addOptional('--port', { type: 'int', help: 'its port' }),
      )
      .addParser('remove', { help: 'forget a server', aliases: ['rm'] }, async (remove) =>
        remove.addPositional('name', { help: 'which one' }),
      ),
  );

/** With `secret`, the token of the command `login` is one. `plugin` is used before all others. */
export function createVault({ secret = false, plugin = { name: 'none' } as Plugin } = {}) {
  return createRoot(plugin)
    .addSubparsers({ dest: 'verb', required: true }, (commands) =>
      commands
        .addParser('backup', { help: 'make a backup' }, async (command) => backup(command))
        .addParser('restore', { help: 'bring files back' }, async (command) => restore(command))
        .addParser('list', { help: 'show the backups', allowAbbrev: false }, async (command) => list(command))
        .addParser('remote', { help: 'manage servers' }, async (command) => remote(command))
        .addParser('scan', { help: 'look for errors in logs' }, async (scan) =>
          scan
            .use(fileInputs())
            .addPositionalList('logs', { type: fileInput() })
            .addOptional('-o', '--output', { type: new FileType('w'), help: 'where to write' }),
        )
        .addParser('run', { help: 'run a program in a backup' }, async (run) =>
          run
            .addPositional('id', { help: 'which backup' })
            .addPositionalList('cmd', { afterDashes: true, required: true, help: 'what to run' }),
        )
        .addParser('login', { help: 'sign in to a server' }, async (login) =>
          login.addOptional('--token', { required: true, secret, help: 'the access token' }),
        ),
    )
    .setHandler(() => {});
}

/** The files in the folder where the mistakes are made. */
export const FILES = {
  'docs/a.txt': 'a\n',
  'app.log': 'ok\n',
  'typo.json': '{ "backup": { "jbos": 2 } }',
  'wrong.json': '{ "backup": { "jobs": "many" } }',
  'broken.json': '{ "repo": }',
  'typo.args': '--exlude\ntmp\n',
};

/** Command lines as a shell would get them, each after any environment variables. */
export const MISTAKES = `
vault
vault bakcup docs
vault lst
vault BACKUP docs
vault snapshto docs
vault frobnicate
vault remote
vault remote ad origin
vault remote delete origin
vault help bakcup
vault -V
vault --hlep
vault —help
vault --kubeconfig x list
vault --limit 3 list
vault --port 22 remote add origin https://example.com
vault list --cache-dir tmp
vault --repo
vault list --lmit 3
vault list --lmit=3
vault list -limit 3
vault list --al
vault list -x
vault list --limit ten
vault list --limit 2.5
vault list --limit
vault list --limit -l
vault list --range 1
vault list --since yesteryear
vault list --since 2030-02-30
vault list --grep (
vault list --table --csv
vault list extra
vault list '--limit 3'
vault list -L verbose
vault backup
vault backup dcos
vault backup docs --exlude tmp
vault backup --exclude tmp docs
vault backup docs --dryrun
vault backup docs --dry_run
vault backup docs --dry-run=flase
vault backup docs --no-dry-run=true
vault backup docs --compress ZSTD
vault backup docs --compress gzpi
vault backup docs --compress brotli
vault backup docs --compress “zstd”
vault backup docs -j many
vault backup docs -j 0
vault backup docs --max-size 10XB
vault backup docs --timeout soon
vault backup docs --meta owner
vault backup docs --m 1
vault backup docs --encrypt
vault backup docs --encrypt --key-file nokey.pem
vault backup docs --threads 2
vault backup docs @missing.args
vault backup docs @typo.args
vault backup docs --config missing.json
vault backup docs --config typo.json
vault backup docs --config wrong.json
vault backup docs --config broken.json
VAULT_BACKUP_JOBS=many vault backup docs
vault restore
vault restore a1
vault restore a1 --too out
vault restore a1 '--to out'
vault restore a1 --to out —dry-run
vault restore a1 --to out –n
vault restore a1 --to out -n --overwrite
vault remote add origin
vault remote add origin example.com
vault remote add origin https://example.com --prot 22
vault remote rm origin backup
vault remote rm “old server”
vault scan missing.log
vault scan docs
vault scan app.log -o nowhere/out.txt
vault run a1 ls
vault run a1 ls -la
vault login
vault login --tokn 5
vault login s3cr3t-value
vault login --token s3cr3t value
vault --token s3cr3t login
`
  .trim()
  .split('\n');

/** Cuts a line into its environment variables and its arguments. Single quotes keep a word together. */
export function splitLine(line: string): { env: Record<string, string>; argv: string[] } {
  const words = line.match(/'[^']*'|\S+/g)!.map((word) => word.replaceAll("'", ''));
  const start = words.indexOf('vault');
  const env = Object.fromEntries(words.slice(0, start).map((word) => word.split('=') as [string, string]));
  return { env, argv: words.slice(start + 1) };
}
