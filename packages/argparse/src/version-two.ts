// Version 2 of argparse still answered to version 1's names, and programs written for it use them.
import { ActionsContainer, ArgumentGroup } from './container.js';
import { ArgumentParser } from './parser.js';
import { camelCase } from './python.js';
import { SubparsersAction } from './subparsers.js';

function define(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

export function addFormerNames(): void {
  for (const { prototype } of [ActionsContainer, ArgumentGroup, ArgumentParser, SubparsersAction]) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (name.indexOf('_') < 1) continue;
      // Looked up at each call, so that a subclass's override is used.
      define(
        prototype,
        camelCase(name),
        function (this: Record<string, (...call: unknown[]) => unknown>, ...call: unknown[]) {
          return this[name]!(...call);
        },
      );
    }
  }
}
