// The `spargear-func` command.
import { ArgumentParser, builtinSpecs, expandWildcards } from '@spargear/core';
import { build } from './tool/build.js';
import { explain } from './tool/explain.js';

const PROGRAM_HELP = 'a module that calls main, singleMain or funcParser, or its tsc output';

void new ArgumentParser({ prog: 'spargear-func', description: 'Tools for programs made with @spargear/func.' })
  .addSubparsers({ required: true, title: 'commands' }, (commands) =>
    commands
      .addParser(
        'build',
        {
          help: 'write signatures ahead of time',
          description: 'Write the signatures of a program, so that it needs neither its sources nor typescript.',
        },
        (command) =>
          command
            .addPositionalList('programs', {
              type: { ...builtinSpecs.string, expand: expandWildcards },
              required: true,
              metavar: 'PROGRAM',
              help: PROGRAM_HELP,
              completer: 'files',
            })
            .addOptional('-o', '--out', {
              metavar: 'FILE',
              help: 'where to write, instead of NAME.signatures.json beside the program',
              completer: 'files',
            })
            .addFlag('--check', { help: 'write nothing, and fail if the signatures are missing or stale' })
            .setHandler(async ({ programs, out, check }, context) => {
              if (out !== undefined && programs.length > 1) context.fail('argument -o/--out: takes only one program');
              for (const program of programs) context.io.stdout.write(`${await build(program, { out, check })}\n`);
            }),
      )
      .addParser(
        'explain',
        {
          help: 'list the parameters that each command takes, and those left out',
          description:
            "List a program's commands, with the parameters that each takes, and why any is left out. The program is not run.",
        },
        (command) =>
          command
            .addPositional('program', { metavar: 'FILE', help: PROGRAM_HELP, completer: 'files' })
            .setHandler(async ({ program }, { io }) => void io.stdout.write(await explain(program))),
      ),
  )
  .run();
