import { visibleNames } from '../model/questions.js';
import type { CommandModel, Handler } from '../model/records.js';
import type { ParseState } from '../parse/state.js';

export async function handle(state: ParseState): Promise<void> {
  const { innermost } = state;
  const handler = nearestHandler(innermost);
  if (!handler && innermost.subcommands.length > 0) {
    state.fail({ code: 'missing-required', candidates: [`{${visibleNames(innermost).join(',')}}`] });
  }
  await handler?.(state.values.args, state.context);
}

function nearestHandler(command: CommandModel | undefined): Handler | undefined {
  return command && (command.handler ?? nearestHandler(command.parent));
}
