import { configDefaults, defineConfig } from 'vitest/config';
import { unixOnlyTests } from './tools/testing/unix-only.js';

const skipped = process.platform === 'win32' ? unixOnlyTests() : [];
if (skipped.length > 0) console.log(`Skipped, since they need Unix:\n  ${skipped.join('\n  ')}`);

export default defineConfig({
  test: {
    include: ['{packages/*,examples,tools}/test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...skipped],
    // Tests import the built packages as Node loads them, which is what users get.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // No test uses the network, and loading extra certificates makes every child process start several times slower.
    env: { COLUMNS: '80', NO_COLOR: '1', FORCE_COLOR: '', NODE_EXTRA_CA_CERTS: '' },
    // Most of the time goes to child processes, so no core needs to be kept free.
    maxWorkers: '100%',
    // Keys that are typed into a real shell can go astray on a busy machine.
    retry: process.env['CI'] ? 1 : 0,
    // Many tests start child processes; the limit only has to catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
