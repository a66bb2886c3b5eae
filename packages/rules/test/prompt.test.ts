import { ArgumentParser } from '@spargear/core';
import { prompt } from '@spargear/prompt';
import { rules } from '@spargear/rules';
import { invoke } from '@spargear/testing';
import { describe, expect, test } from 'vitest';
import { words } from './helpers.js';

describe.each([
  ['rules', [rules, prompt]],
  ['prompt', [prompt, rules]],
])('with %s used first', (_, plugins) => {
  async function run(line, answers) {
    let args;
    const subject = plugins
      .reduce((parser, plugin) => parser.use(plugin()), new ArgumentParser({ prog: 'app' }))
      .addOptional('--user', { requiredUnless: '--key' })
      .addOptional('--key', { requiredUnless: '--user' })
      .addFlag('--header', { requires: { '--format': 'csv' } })
      .addOptional('--format')
      .setHandler((result) => void (args = result));
    return { ...(await invoke(subject, words(line), { answers })), args };
  }

  test('one answer excuses the other argument', async () => {
    expect((await run('', ['ada'])).args).toMatchObject({ user: 'ada', key: undefined });
    expect((await run('--key k', [])).args).toMatchObject({ user: undefined, key: 'k' });
  });

  test('a required value is asked for, and the answer is checked', async () => {
    expect((await run('--key k --header', ['csv'])).args.format).toBe('csv');
    expect((await run('--key k --header', ['json'])).stderr).toContain('argument --header: requires --format csv, but');
  });

  test('with nobody to ask, the rule is the reason', async () => {
    expect((await run('--no-input', [])).stderr).toContain('argument --user: required unless --key is given\n');
  });
});
