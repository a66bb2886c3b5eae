#!/usr/bin/env node
import { completion } from '@spargear/completion';
import { config } from '@spargear/config';
import { ArgumentParser, sourceOf } from '@spargear/core';
import { fileInput } from '@spargear/fileinput';
import { getLogger, logLevel } from '@spargear/log-level';

const settingsLog = getLogger('words.settings');
const countLog = getLogger('words.count');

await new ArgumentParser({ prog: 'words', description: 'Show the commonest words in text files.' })
  .use(config({ envPrefix: 'WORDS', files: ['.wordsrc', '~/.wordsrc'] }))
  .use(logLevel({ verbosity: true }))
  .use(completion())
  .addPositionalList({ type: fileInput({ decompress: true }) })
  .addOptional('-n', '--top', { type: 'int', default: 10, help: 'how many words to show' })
  .addList('--ignore', { separator: ',', nargs: 1, metavar: 'WORD', help: 'words not to count' })
  .addFlag('--keep-case', { help: 'count The and the apart' })
  .setHandler(async (args) => {
    const { infiles, top, ignore, keepCase } = args;
    settingsLog.debug({ file: args.config, top, from: sourceOf(args, 'top') }, 'settings');

    const counts = new Map<string, number>();
    for await (const line of infiles) {
      for (const word of (keepCase ? line : line.toLowerCase()).match(/\p{L}[\p{L}\p{M}']*/gu) ?? []) {
        counts.set(word, (counts.get(word) ?? 0) + 1);
      }
    }
    for (const word of ignore) counts.delete(keepCase ? word : word.toLowerCase());
    countLog.debug({ lines: infiles.lineno, words: counts.size }, 'counted');

    for (const [word, count] of [...counts].sort(([, a], [, b]) => b - a).slice(0, top)) console.log(count, word);
  })
  .run();
