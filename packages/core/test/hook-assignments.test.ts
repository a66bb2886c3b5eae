// What a hook assigns to `context.args` is in the result.
import { expect, test } from 'vitest';
import { parser } from './helpers.js';

test.each(['localhost', 80, ['a'], undefined])('in the place of the default %j', (fallback) => {
  const subject = parser()
    .use({ name: 'assign', reviewValues: (_, { args }) => void (args.host = 'assigned') })
    .addOptional('--host', { default: fallback });
  expect(subject.parseArgs([]).host).toBe('assigned');
});

test('and is post-processed as the default would be, though it is assigned only once', () => {
  let reviews = 0;
  const subject = parser()
    .use({
      name: 'assign',
      reviewValues: (_, { args }) => void (reviews++ === 0 && (args.host = 'assigned')),
      resolveMissing: ([missing], { values }) => values.supply(missing, { value: 'ada', source: 'prompt' }),
    })
    .addOptional('--host', { default: 'localhost', postProcess: (host) => host.toUpperCase() })
    .addOptional('--user', { required: true });
  expect(subject.parseArgs([])).toEqual({ host: 'ASSIGNED', user: 'ada' });
});
