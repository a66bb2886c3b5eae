// Translates a program's own texts in its description, which `describe()` always gives in English.
import type { CommandDescription, HookContext } from '@spargear/core';

/** Gives an English text in the parser's language, with its placeholders filled in. */
export type Translate = HookContext['translate'];

/** Translates a command and those below it. Notes' labels are left for later, since `env` is recognised by its English. */
export function translateCommand(command: CommandDescription, translate: Translate): CommandDescription {
  const text = <Other>(value: string | Other): string | Other => (typeof value === 'string' ? translate(value) : value);
  return {
    ...command,
    usage: text(command.usage),
    help: text(command.help),
    group: text(command.group),
    description: text(command.description),
    epilog: text(command.epilog),
    deprecated: text(command.deprecated),
    examples: command.examples.map((example) => ({ ...example, help: text(example.help) })),
    arguments: command.arguments.map((each) => ({ ...each, help: text(each.help), deprecated: text(each.deprecated) })),
    groups: command.groups.map((each) => ({ ...each, title: text(each.title), description: text(each.description) })),
    commands: command.commands.map((each) => translateCommand(each, translate)),
  };
}
