import { ArgumentParser } from '@spargear/core';
import { rules } from '@spargear/rules';

export const words = (line) => line.split(' ').filter(Boolean);

const source = (name, priority, values = {}) => ({
  name,
  resolveValue: ({ dest }) =>
    dest in values ? { value: values[dest], source: name, origin: `${name} ${dest}`, priority } : undefined,
});

/** `env` and `file` hold settings by key, and `env` is the higher source. */
export const parser = ({ env, file } = {}) =>
  new ArgumentParser({ prog: 'prog', exitOnError: false })
    .use(rules())
    .use(source('env', 2, env))
    .use(source('file', 1, file));

export const outcome = (subject, line) => {
  const result = subject.tryParseArgs(words(line));
  return result.ok ? result.args : result.error.message;
};
