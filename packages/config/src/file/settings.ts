// Combines the loaded config files into one setting for each argument that they mention.
import { type Argument, type HookContext, quote } from '@spargear/core';
import { MESSAGES } from '../messages.js';
import { namesOf } from '../names/arguments.js';
import { valuesForDest } from '../names/dest.js';
import type { ConfigOptions } from '../options.js';
import { type Fail, originFields, type Setting } from '../setting.js';
import { type MatchedKey, matchKeys } from './keys.js';
import type { ConfigFile } from './load.js';
import { resolvePaths } from './paths.js';
import { valueToTexts } from './values.js';

export type Settings = ReadonlyMap<Argument, Setting>;

/** An earlier file overrides a later one, key by key. Within a file, a subcommand's section overrides outer ones. */
export function settingsOf(files: readonly ConfigFile[], context: HookContext, options: ConfigOptions): Settings {
  const settings = new Map<Argument, Setting>();
  for (const [position, file] of [...files.entries()].reverse()) {
    // Above 0 and at most 1: over the default priority of other plugins, and under every environment variable.
    const priority = 1 / (position + 1);
    for (const match of matchKeys(file, context)) {
      const origin = { text: MESSAGES.configFileOrigin, values: { key: match.fullKey, path: quote(file.path) } };
      for (const [argument, value] of valuesOf(match, file, context, options)) {
        const replacement = match.kind === 'deprecated' ? quote(namesOf(argument)[0]!.text) : undefined;
        settings.set(argument, { value, source: 'config', ...originFields(origin), priority, replacement });
      }
    }
  }
  return settings;
}

/** The value that one key gives to each of its arguments. */
function valuesOf(
  match: MatchedKey,
  file: ConfigFile,
  context: HookContext,
  { relativeTo }: ConfigOptions,
): Iterable<[Argument, unknown]> {
  const [argument] = match.arguments;
  const fail: Fail = (text, values) => file.fail(text, { ...values, setting: match.fullKey });
  const texts = valueToTexts(match.value, { key: match.key, argument, literals: file.literals, fail });
  if (match.kind === 'dest') return valuesForDest(match.arguments, texts, context.values, fail);
  return [[argument, relativeTo === 'file' ? resolvePaths(file.path, argument, texts) : texts]];
}
