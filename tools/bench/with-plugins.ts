// One small tool, written on five plugins and on commander, pino and ms. It takes the 20 options and a duration, counts
// the lines of its input, logs, and writes the count to an output. Only completion has no counterpart.
import { COMMANDER_OPTIONS, CORE_OPTIONS } from './programs.js';

export const TOOL_ARGV = ['--timeout', '90s', '--lines', 'in.txt'];
export const TOOL_PRINTS = '3 lines in 90000 ms\n';

export const ON_PLUGINS = `
  import { ArgumentParser } from '@spargear/core';
  import { completion } from '@spargear/completion';
  import { fileInput } from '@spargear/fileinput';
  import { FileType } from '@spargear/filetype';
  import { getLogger, logLevel } from '@spargear/log-level';
  import { specs } from '@spargear/specs';
  const log = getLogger('app');
  await new ArgumentParser({ prog: 'bench' }).use(specs()).use(completion()).use(logLevel())${CORE_OPTIONS}
    .addOptional('--timeout', { type: 'duration' })
    .addList('--lines', { type: fileInput() })
    .addOptional('--to', { type: new FileType('w'), default: '-' })
    .setHandler(async ({ lines, to, timeout }) => {
      let count = 0;
      for await (const line of lines) count++;
      log.debug({ count }, 'counted');
      to.write(count + ' lines in ' + timeout + ' ms\\n');
    })
    .run();`;

export const ON_COMMANDER = `
  import { createReadStream, createWriteStream } from 'node:fs';
  import { createInterface } from 'node:readline';
  import { Command } from 'commander';
  import ms from 'ms';
  import pino from 'pino';
  const log = pino({ name: 'app' }, pino.destination(2));
  await new Command('bench')${COMMANDER_OPTIONS}
    .option('--timeout <duration>', '', (text) => ms(text))
    .option('--lines <files...>')
    .option('--to <file>', '', '-')
    .option('-L, --log-level <level>', '', 'info')
    .action(async (_, { lines, to, timeout, logLevel }) => {
      log.level = logLevel;
      let count = 0;
      for (const file of lines) for await (const line of createInterface({ input: createReadStream(file) })) count++;
      log.debug({ count }, 'counted');
      (to === '-' ? process.stdout : createWriteStream(to)).write(count + ' lines in ' + timeout + ' ms\\n');
    })
    .parseAsync();`;
