// The plugin's `complete` hook: the candidates that follow from the program's own definitions.
import type {
  Argument,
  Candidate,
  Candidates,
  Completer,
  CompletionRequest,
  HookContext,
  Spec,
  Subcommand,
} from '@spargear/core';
import { pathsFor } from './files.js';

export function candidatesFor(request: CompletionRequest, { io }: HookContext): Candidates | PromiseLike<Candidates> {
  const { argument, prefix } = request;
  if (request.isArgumentFile) return pathsFor(prefix, 'files', io.env);
  if (!argument) return [...request.flags].map(([value, { help }]) => ({ value, description: help }));
  // A hidden option has been named by the user, so its values give nothing away.
  if (argument.hidden && argument.flags.length === 0) return [];
  if (argument.action === 'command') return argument.command.subcommands.flatMap((one) => namesOf(one, prefix));
  if (argument.action === 'store_true') return ['true', 'false'];

  const source = argument.keySpec && request.key === undefined ? keySource(argument) : valueSource(argument);
  if (typeof source === 'string') return pathsFor(prefix, source, io.env);
  return typeof source === 'function' ? source(prefix, request.args, request) : source;
}

/** An alias would only double the list, so it shows when the name itself does not fit. */
function namesOf({ name, aliases, help, hidden }: Subcommand, prefix: string): Candidate[] {
  if (hidden) return [];
  return (name.startsWith(prefix) ? [name] : aliases).map((value) => ({ value, description: help }));
}

/** What the argument itself says comes before what its type says. */
function valueSource(argument: Argument): Completer | string[] {
  const { spec, choices, secret } = argument;
  const own = ownCompleter(argument);
  if (own) return own;
  // A type's completer would list its choices too.
  if (secret && choices) return [];
  return (choices === spec.choices ? spec.completer : undefined) ?? textsOf(spec, choices);
}

function keySource(argument: Argument): Completer | string[] {
  const own = ownCompleter(argument);
  const keySpec = argument.keySpec!;
  return typeof own === 'function' ? own : (keySpec.completer ?? textsOf(keySpec, keySpec.choices));
}

function ownCompleter({ completer, spec }: Argument): Completer | undefined {
  return completer === spec.completer ? undefined : completer;
}

function textsOf(spec: Spec, choices: readonly unknown[] = []): string[] {
  return choices.map((choice) => spec.format?.(choice) ?? String(choice));
}
