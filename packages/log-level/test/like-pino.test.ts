// The same steps on our loggers and on real ones have to give the same lines, answers and calls of the stream.
import { ArgumentParser } from '@spargear/core';
import fc from 'fast-check';
import pino from 'pino';
import { expect, test, vi } from 'vitest';

const BUILT = new URL('../dist/index.js', import.meta.url).href;

const level = fc.constantFrom('trace', 'debug', 'info', 'error', 'fatal');
const threshold = fc.constantFrom('debug', 'info', 'error', 'silent', 20);
const childOptions = fc.constantFrom(undefined, { redact: ['key'] }, { level: 'debug' }, { msgPrefix: '> ' });

/** For each kind of step: its argument, and what it does with a logger. */
const STEPS = {
  log: [level, (log, name) => log[name]({ key: 'hunter2' }, 'to %s', 'you')],
  error: [level, (log, name) => log[name](Object.assign(new Error('broken'), { stack: '' }))],
  setLevel: [threshold, (log, name) => void (log.level = name)],
  ask: [level, (log, name) => [log.level, log.isLevelEnabled(name)]],
  child: [childOptions, (log, options, { loggers }) => void loggers.push(log.child({ n: loggers.length }, options))],
  bindings: [fc.constant(), (log) => log.bindings()],
  flush: [fc.constant(), (log, _, { seen }) => log.flush(() => seen.push('flushed'))],
  listen: [fc.constant(), (log, _, { seen }) => void log.on('level-change', (...args) => seen.push(args.slice(0, 4)))],
  spy: [level, (log, name) => void vi.spyOn(log, name)],
  wrap: [
    level,
    (log, name, { seen }) => {
      const original = log[name];
      log[name] = function (...args) {
        seen.push('wrapper');
        return original.apply(this, args);
      };
    },
  ],
};

const steps = (...kinds) =>
  fc.array(fc.oneof(...kinds.map((kind) => fc.tuple(fc.constant(kind), fc.nat(4), STEPS[kind][0]))), { maxLength: 6 });

function play(script, loggersFor) {
  const seen = [];
  const stream = {
    [Symbol.for('pino.metadata')]: true,
    write(line) {
      seen.push([line.replace(/"time":\d+/, ''), this.lastLevel, this.lastMsg, loggers.indexOf(this.lastLogger)]);
    },
    flush: (done) => (seen.push('flush'), done()),
    flushSync: () => seen.push('flushSync'),
    emit: (...args) => seen.push(JSON.stringify(args)),
  };
  const loggers = loggersFor(stream);
  for (const [kind, at, argument] of script)
    seen.push(STEPS[kind][1](loggers[at % loggers.length], argument, { loggers, seen }));
  for (const logger of loggers) for (const name of ['debug', 'info', 'fatal']) STEPS.log[1](logger, name);
  return seen;
}

test('our loggers behave as a pino root and its children', async () => {
  const uses = ['log', 'error', 'ask', 'child', 'bindings', 'flush', 'listen'];
  // The root first: here, a wrapped child also reaches a wrapper that its parent gets later.
  const wrappings = steps('wrap', 'spy').map((list) =>
    list.map(([kind, at, name]) => [kind, at % 3, name]).sort((a, b) => a[1] - b[1]),
  );
  // Levels come first, since setting one drops a wrapper in pino, and here only once pino has loaded.
  const scripts = fc.tuple(steps('setLevel', 'setLevel', 'setLevel', ...uses), wrappings, steps(...uses));
  let copies = 0;
  const agree = async (parts) => {
    // A copy of the package for each script, since there is one set of loggers in each.
    const { getLogger, logLevel } = await import(`${BUILT}?copy=${copies++}`);
    const ours = play(parts.flat(), (destination) => {
      const loggers = ['', 'db', 'http'].map((name) => getLogger(name));
      new ArgumentParser().use(logLevel({ destination })).parseArgs([]);
      return loggers;
    });
    const real = play(parts.flat(), (stream) => {
      const root = pino({}, stream);
      return [root, root.child({ name: 'db' }), root.child({ name: 'http' })];
    });
    expect(ours).toEqual(real);
  };
  await fc.assert(fc.asyncProperty(scripts, agree), { seed: 26, numRuns: 250 });
});
