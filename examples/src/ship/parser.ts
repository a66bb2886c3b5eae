// Four plugins at once: `ship help send`, `ship se`, rules between options, questions for what is missing, and a manual.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { commandPrefixes, externalCommands, helpCommand } from '@spargear/commands';
import { ArgumentParser, CliError, type CommandOf, quote, systemReason } from '@spargear/core';
import { toManPages, toMarkdown } from '@spargear/docs';
import { prompt } from '@spargear/prompt';
import { rules } from '@spargear/rules';

const root = new ArgumentParser({
  prog: 'ship',
  description: 'Send files to a release folder.',
  examples: [{ command: 'ship send app.js --to release --best', help: 'write release/app.js.gz' }],
})
  .use(helpCommand())
  .use(commandPrefixes())
  .use(externalCommands())
  .use(rules())
  .use(prompt());

type Command = CommandOf<typeof root>;

/** Makes a failure of the file system one plain line. */
function trying<Result>(verb: string, path: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new CliError(`cannot ${verb} ${quote(path)}: ${systemReason(cause)}`, { cause });
  }
}

function save(folder: string, name: string, content: string | Uint8Array, replace: boolean): void {
  const path = join(folder, name);
  trying('create', folder, () => mkdirSync(folder, { recursive: true }));
  trying('write', path, () => writeFileSync(path, content, { flag: replace ? 'w' : 'wx' }));
}

const send = (command: Command) =>
  command
    .addPositionalList('files', { required: true, prompt: 'Which files?' })
    .addOptional('--to', { required: true, metavar: 'FOLDER', help: 'where they go', prompt: 'To which folder?' })
    .addFlag('--gzip', { help: 'compress them' })
    .addOptional('--level', { type: 'int', choices: [1, 6, 9], default: 6, requires: '--gzip', help: 'how hard' })
    .addFlag('--best', { implies: { '--gzip': true, '--level': 9 }, help: 'make them smallest' })
    .addFlag('--force', { help: 'replace what is there' })
    .addFlag('-n', '--dry-run', { conflicts: '--force', help: 'write nothing' })
    .setHandler(({ files, to, gzip, level, force, dryRun }) => {
      const names = files.map((file) => basename(file) + (gzip ? '.gz' : ''));
      const twice = names.find((name, index) => names.indexOf(name) !== index);
      if (twice) throw new CliError(`two files would become ${quote(twice)}`);
      files.forEach((file, index) => {
        const content = trying('read', file, () => readFileSync(file));
        if (!dryRun) save(to, names[index]!, gzip ? gzipSync(content, { level }) : content, force);
        console.log(`${file} -> ${join(to, names[index]!)}${gzip ? ` (level ${level})` : ''}`);
      });
    });

const status = (command: Command) =>
  command.addPositional('folder', { help: 'the release folder' }).setHandler(({ folder }) => {
    for (const name of trying('read', folder, () => readdirSync(folder)).sort()) console.log(name);
  });

const manual = (command: Command) =>
  command
    .addOptional('--man', { metavar: 'FOLDER', help: 'write man pages there instead' })
    .setHandler(async ({ man }) => {
      if (man === undefined) process.stdout.write(await toMarkdown(root));
      else for (const [name, page] of await toManPages(root)) save(man, name, page, true);
    });

export const parser = root.addSubparsers({ dest: 'command', required: true }, (commands) =>
  commands
    .addParser('send', { help: 'copy files to a folder' }, send)
    .addParser('status', { help: 'list what has been sent' }, status)
    .addParser('manual', { help: 'print the manual as Markdown' }, manual),
);
