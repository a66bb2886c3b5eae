import type { Action } from '../classes/action.js';
import type { ActionsContainer, ArgumentParser } from '../classes/shapes.js';
import { emptyCoreParser } from '../define/extensions.js';

/** Enters a parent's actions in `parser`. They are shared, not copied, as in argparse. */
export function inherit(parser: ArgumentParser, parent: ArgumentParser): void {
  const counterparts = new Map<ActionsContainer, Pick<ArgumentParser, '_add_action' | 'add_mutually_exclusive_group'>>([
    [parent, parser],
  ]);
  const targets = new Map<Action, Pick<ActionsContainer, '_add_action'>>();
  for (const group of parent._action_groups) {
    const { title, description, conflict_handler } = group;
    const sameTitle = parser._action_groups.find((own) => own.title === title);
    const target = sameTitle ?? parser.add_argument_group({ title, description, conflict_handler });
    counterparts.set(group, target);
    for (const action of group._group_actions) targets.set(action, target);
  }
  for (const { _container, required, _group_actions } of parent._mutually_exclusive_groups) {
    const target = (counterparts.get(_container) ?? parser).add_mutually_exclusive_group({ required });
    for (const action of _group_actions) targets.set(action, target);
  }
  for (const action of parent._actions) (targets.get(action) ?? parser)._add_action(action);

  Object.assign(parser._defaults, parent._defaults);
  parser._plugins.push(...parent._plugins);
  if (parent._extensions) {
    parser._extensions = emptyCoreParser(
      parser,
      parser._extensions ? [parser._extensions, parent._extensions] : [parent._extensions],
    );
  }
}
