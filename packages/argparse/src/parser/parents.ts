import type { Action } from '../classes/action.js';
import type { ActionsContainer, ArgumentParser } from '../classes/shapes.js';
import { blankParser } from '../define/extensions.js';

/** Enters a parent's actions in `parser`. They are shared, not copied, as in argparse. */
export function inherit(parser: ArgumentParser, parent: ArgumentParser): void {
  const counterparts = new Map<ActionsContainer, Pick<ArgumentParser, '_add_action' | 'add_mutually_exclusive_group'>>([
    [parent, parser],
  ]);
  const homes = new Map<Action, Pick<ActionsContainer, '_add_action'>>();
  for (const group of parent._action_groups) {
    const { title, description, conflict_handler } = group;
    const namesake = parser._action_groups.find((own) => own.title === title);
    const home = namesake ?? parser.add_argument_group({ title, description, conflict_handler });
    counterparts.set(group, home);
    for (const action of group._group_actions) homes.set(action, home);
  }
  for (const { _container, required, _group_actions } of parent._mutually_exclusive_groups) {
    const home = (counterparts.get(_container) ?? parser).add_mutually_exclusive_group({ required });
    for (const action of _group_actions) homes.set(action, home);
  }
  for (const action of parent._actions) (homes.get(action) ?? parser)._add_action(action);

  Object.assign(parser._defaults, parent._defaults);
  parser._plugins.push(...parent._plugins);
  if (parent._extensions) {
    parser._extensions = blankParser(
      parser,
      parser._extensions ? [parser._extensions, parent._extensions] : [parent._extensions],
    );
  }
}
