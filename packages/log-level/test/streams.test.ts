import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { IMPORTS, records, run } from './helpers.js';

const using = (options) => `import pino from 'pino';
  const log = getLogger('db');
  new ArgumentParser().use(logLevel(${options})).parseArgs();`;

test.each([false, true])('a multistream gives each line to the streams of its level, with pretty: %s', (pretty) => {
  const streams = `[{ level: 'trace', stream: process.stdout }, { level: 'error', stream: process.stderr }]`;
  const source = `${using(`{ destination: pino.multistream(${streams}), pretty: ${pretty} }`)}
    log.debug('small'); log.error('large');`;
  const { stdout, stderr } = run(source, '-L debug');
  expect([stdout, stderr].map((text) => text.match(/small|large/g))).toEqual([['small', 'large'], ['large']]);
  expect(stdout.startsWith('{')).toBe(!pretty);
});

test.each([
  [`log.info('kept'); await new Promise((done) => log.flush(done));`, false],
  [`log.info('kept'); await new Promise((done) => log.flush(done));`, true],
  [`log.fatal('kept');`, false],
])('a buffered stream is flushed by %s with pretty: %s', (ending, pretty) => {
  const destination = `pino.destination({ dest: 1, sync: false, minLength: 4096 })`;
  const source = `${using(`{ destination: ${destination}, pretty: ${pretty} }`)} ${ending}
    process.kill(process.pid, 'SIGKILL');`;
  expect(run(source).stdout).toContain('kept');
});

test.each([`log.info('sent');`, ''])("a transport that waits for pino's configuration starts and ends: %j", (line) => {
  const folder = scratch({
    'prog.js': `${IMPORTS} ${using(`{ destination: pino.transport({ target: './transport.js' }) }`)} ${line}`,
    'transport.js': `import { appendFileSync } from 'node:fs';
      import build from 'pino-abstract-transport';
      const copy = async (source) => {
        appendFileSync('out.log', '');
        for await (const { level, msg } of source)
          appendFileSync('out.log', JSON.stringify([source.levels.labels[level], source.messageKey, msg]));
      };
      export default () => build(copy, { expectPinoConfig: true });`,
  });
  expect(node(folder, ['prog.js'])).toMatchObject({ status: 0, stderr: '' });
  expect(records(readFileSync(join(folder, 'out.log'), 'utf8'))).toEqual(line ? [['info', 'msg', 'sent']] : []);
});

test('a stream, a wrapper and an unwritten line load no pino', () => {
  const { stdout } = run(`const [root, log] = [getLogger(), getLogger('db')];
    const { debug } = root;
    root.debug = function (...args) { console.log('seen'); debug.apply(this, args); };
    new ArgumentParser().use(logLevel({ destination: process.stdout })).parseArgs();
    log.debug('dropped');
    console.log(isLoaded('/pino/'));`);
  expect(stdout).toBe('seen\nfalse\n');
});

test.each([
  ['parseArgs', '(message) => ({ output: message })'],
  ['tryParseArgs', '(message) => ({ output: message })'],
  ['parseArgsAsync', 'async (message) => ({ output: message })'],
])('after %s, a log that cannot be written is reported through the hooks', (call, formatError) => {
  const { status, stderr } = run(`await new ArgumentParser()
    .use({ name: 'hooks', translate: (text) => '<' + text + '>', formatError: ${formatError} })
    .use(logLevel({ destination: 'none/app.log' }))
    .${call}();
    getLogger().info('lost');`);
  expect([status, stderr]).toEqual([1, "<cannot write the log to 'none/app.log': <no such file or directory>>"]);
});
