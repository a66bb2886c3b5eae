import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';

const ran = (body, from = '@spargear/argparse', ...argv) =>
  node(scratch({ 'main.js': `import { ArgumentParser } from '${from}'; ${body}` }), ['main.js', ...argv]);

test.each(['-h', '--version', '--wrong'])('a replaced _print_message gets what it does in argparse, for %s', (word) => {
  const body = `class Marking extends ArgumentParser {
      _print_message(message, file) { file.write(\`[\${file === process.stdout}]\${message}\`); }
    }
    const parser = new Marking({ prog: 'p' });
    parser.add_argument('--version', { action: 'version', version: '1.0' });
    parser.parse_args();`;
  expect(ran(body, '@spargear/argparse', word)).toEqual(ran(body, 'argparse', word));
});
