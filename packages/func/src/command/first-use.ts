// Runs an action when a program has finished defining its parser. The core has no hook for that moment, since help can be
// formatted without a parse, so the methods that read the definition are wrapped.
import type { ArgumentParser } from '@spargear/core';

const USES = [
  ...(['run', 'parseArgs', 'parseArgsAsync', 'parseKnownArgs', 'parseKnownArgsAsync'] as const),
  ...(['tryParseArgs', 'tryParseArgsAsync', 'formatHelp', 'formatHelpAsync', 'formatUsage', 'describe'] as const),
] satisfies (keyof ArgumentParser)[];

/** Calls `action` once, just before `parser` first parses, runs or describes itself. */
export function beforeFirstUse(parser: ArgumentParser<unknown>, action: () => void): void {
  let isUsed = false;
  for (const name of USES) {
    const method = parser[name];
    const value = (...args: unknown[]): unknown => {
      if (!isUsed) action();
      isUsed = true;
      return Reflect.apply(method, parser, args);
    };
    Object.defineProperty(parser, name, { value, writable: true, configurable: true });
  }
}
