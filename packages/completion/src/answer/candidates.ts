// Finds the candidates that follow from the program's own definitions: options, subcommands, choices and completers.
import type {
  Argument,
  Candidate,
  Candidates,
  Completer,
  CompletionRequest,
  Io,
  Spec,
  Subcommand,
} from '@spargear/core';
import type { Shell } from '../shells.js';
import { ALL_FILES, fileFilterOf, pathsFor } from './files.js';

/** Where the candidates for a value come from: a completer, a fixed list, or nowhere. */
type Source = Completer | string[] | undefined;

/** `shell` is unknown when the request comes from a plugin that calls `context.complete`, and not from a TAB. */
export function candidatesFor(
  request: CompletionRequest,
  env: Io['env'],
  shell: Shell | undefined,
): Candidates | PromiseLike<Candidates> {
  const { argument, prefix } = request;
  if (request.isArgumentFile) return pathsFor(prefix, ALL_FILES, env);
  if (!argument) return [...request.flags].map(([value, { help }]) => ({ value, description: help }));
  // A hidden positional offers nothing. A hidden option does offer its values, since the user has already typed its name.
  if (argument.hidden && argument.flags.length === 0) return [];
  if (argument.action === 'command') return argument.command.subcommands.flatMap((one) => namesOf(one, prefix));
  if (argument.action === 'store_true') return ['true', 'false'];

  const source = argument.keySpec && request.key === undefined ? keySource(argument) : valueSource(argument);
  // PowerShell completes paths for every program, and our script must not take that away.
  if (source === undefined) return shell === 'pwsh' && /[\\/]/.test(prefix) ? pathsFor(prefix, ALL_FILES, env) : [];
  if (Array.isArray(source)) return source;
  const filter = fileFilterOf(source);
  if (filter) return pathsFor(prefix, filter, env);
  return typeof source === 'function' ? source(prefix, request.args, request) : source;
}

/** Offers a subcommand's name, or its aliases if the name does not match. Both at once would only double the list. */
function namesOf({ name, aliases, help, hidden }: Subcommand, prefix: string): Candidate[] {
  if (hidden) return [];
  return (name.startsWith(prefix) ? [name] : aliases).map((value) => ({ value, description: help }));
}

/** The first that exists of: the argument's completer, its choices, its type's completer, and its type's choices. */
function valueSource(argument: Argument): Source {
  const { spec, choices, secret } = argument;
  const own = ownCompleter(argument);
  if (own) return own;
  // The choices of a secret are never shown. The type's completer is skipped too, since it would list them.
  if (secret && choices) return [];
  return (choices === spec.choices ? spec.completer : undefined) ?? formatChoices(spec, choices);
}

/** For a dict's key: the argument's completer, unless that lists files, or else what `keyType` offers. */
function keySource(argument: Argument): Source {
  const own = ownCompleter(argument);
  const keySpec = argument.keySpec!;
  if (own && !fileFilterOf(own)) return own;
  return keySpec.completer ?? formatChoices(keySpec, keySpec.choices) ?? [];
}

/** The completer that was given to the argument itself. Without one, `argument.completer` is that of its type. */
function ownCompleter({ completer, spec }: Argument): Completer | undefined {
  return completer === spec.completer ? undefined : completer;
}

function formatChoices(spec: Spec, choices: readonly unknown[] | undefined): string[] | undefined {
  return choices?.map((choice) => spec.format?.(choice) ?? String(choice));
}
