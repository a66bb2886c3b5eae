import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { node, scratch } from '../../../tools/testing/scratch.js';
import { records, run } from './helpers.js';

describe('a logger at the top of a module', () => {
  const program = `
    const log = getLogger('db');
    process.on('exit', () => console.log('\\n' + ['/pino/', '/pino-pretty/'].map(isLoaded)));
    new ArgumentParser().use(completion()).use(logLevel({ verbosity: true })).parseArgs();
    log.debug({ level: log.level, tracing: log.isLevelEnabled('trace') }, 'connected');
    log.silent('never');`;

  test.each([
    ['', {}, 'false,false'],
    ['--help', {}, 'false,false'],
    ['', { SPARGEAR_COMPLETE: '1:fish', SPARGEAR_COMPLETE_LINE: 'p -L d' }, 'false,false'],
    ['-q -L http=trace', {}, 'false,false'],
    ['-L db=debug', {}, 'true,false'],
  ])('loads pino and pino-pretty only as needed: %j %j', (line, env, loaded) => {
    expect(run(program, line, env).stdout.trimEnd().split('\n').at(-1)).toBe(loaded);
  });
});

test('a logger answers as a pino child does, whichever question comes first', () => {
  const { stdout, stderr } = run(`import pino from 'pino';
    import assert from 'node:assert/strict';
    import { EventEmitter } from 'node:events';
    const questions = [
      (log) => ['trace', 'info', 'silent', 'audit', 'constructor'].map((level) => log.isLevelEnabled(level)),
      (log) => [log.bindings(), log.levels, log.levelVal, log.version, String(log)],
      (log) => log instanceof EventEmitter,
      (log) => ['child' in log, 'audit' in log],
      (log) => ((log.level = 'warn'), [log.level, log.child({}).level, log.levelVal]),
      (log) => ((log.level = 20), log.level),
      (log) => ((log.level = 'silent'), [log.isLevelEnabled('fatal'), log.isLevelEnabled('silent')]),
      (log) => assert.throws(() => (log.level = 'loud'), /unknown level loud/),
      (log) => (log.setBindings({ n: 1 }), log.bindings()),
      (log) => log.child({}, { customLevels: { audit: 35 }, level: 'audit' }).level,
      (log, seen = []) => (log.on('level-change', (level) => seen.push(level)), (log.level = 'error'), seen),
      (log) => ['dropped'].forEach(log.debug),
    ];
    questions.forEach((ask, index) => assert.deepEqual(ask(getLogger('n' + index)), ask(pino().child({ name: 'n' + index }))));
    console.log(questions.length);`);
  expect([stdout, stderr]).toEqual(['12\n', '']);
});

test("a logger follows the root's level until it has its own, with or without pino", () => {
  const { stdout } = run(`const [a, b] = [getLogger('a'), getLogger('b')];
    b.level = 'fatal';
    for (const level of ['warn', 'error']) {
      getLogger().level = level;
      console.log(a.level, b.level, isLoaded('/pino/'));
      a.bindings(), b.bindings();
    }`);
  expect(stdout).toBe('warn fatal false\nerror fatal true\n');
});

test('a method that was bound or wrapped before pino loaded writes each line once', () => {
  const { stderr } = run(`const log = getLogger('db');
    const original = log.info.bind(log);
    log.info = (text) => original(text + '!');
    log.info('a');
    log.info('b');`);
  expect(records(stderr).map(({ msg }) => msg)).toEqual(['a!', 'b!']);
});

test('pino-http and Fastify take a logger, and obey -L', () => {
  const { stderr } = run(
    `import { createServer, get } from 'node:http';
    import { once } from 'node:events';
    import Fastify from 'fastify';
    import pinoHttp from 'pino-http';
    const middleware = pinoHttp({ logger: getLogger('http'), customProps: () => ({ n: 1 }) });
    const app = Fastify({ loggerInstance: getLogger('api') }).get('/b', async ({ log }) => (log.debug('inside'), 'ok'));
    new ArgumentParser().use(logLevel()).parseArgs();

    const server = createServer((request, response) => {
      middleware(request, response);
      request.log.debug('hidden');
      response.end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    get({ host: '127.0.0.1', port: server.address().port, path: '/a', agent: false }, (response) => response.resume());
    await once(server, 'request');
    await once(server.close(), 'close');
    await app.inject('/b');`,
    '-L api=debug',
  );
  expect(records(stderr)).toMatchObject([
    { name: 'http', n: 1, req: { url: '/a' }, res: { statusCode: 200 } },
    { name: 'api', req: { url: '/b' } },
    { name: 'api', reqId: 'req-1', msg: 'inside' },
    { name: 'api', res: { statusCode: 200 } },
  ]);
});

test('a bundle holds pino and pino-pretty', () => {
  const folder = scratch({
    'main.js': `import { ArgumentParser } from '@spargear/core';
      import { getLogger, logLevel } from '@spargear/log-level';
      new ArgumentParser().use(logLevel({ pretty: true })).parseArgs();
      getLogger('db').debug('bundled');`,
  });
  buildSync({ absWorkingDir: folder, entryPoints: ['main.js'], bundle: true, platform: 'node', outfile: 'out.cjs' });
  rmSync(join(folder, 'node_modules'));
  expect(node(folder, ['out.cjs', '-L', 'debug']).stderr).toMatch(/ DEBUG \(db\): bundled\n$/);
});
