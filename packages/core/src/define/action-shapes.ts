// What each of argparse's actions means, and which options it accepts.
import { MESSAGES } from '../messages.js';
import { DefinitionError } from '../errors/classes.js';
import type { ActionName } from '../model/definitions.js';
import type { AnyOptions } from '../model/options.js';
import { allowOnly } from './checks.js';
import { checkConst, GENERAL, nargsOf, type Setting, type Shape, specDefault, VALUE } from './shapes.js';

const checkStore = allowOnly(`${GENERAL} ${VALUE} const allowDash`);
const checkAppend = allowOnly(`${GENERAL} ${VALUE} const strictDefault allowDash`);
const checkBare = allowOnly(GENERAL);

const ACTIONS: Readonly<Record<ActionName, Omit<Shape, 'action'> & { check: typeof checkBare }>> = {
  store: { check: checkStore, nargs: undefined },
  append: { check: checkAppend, nargs: undefined },
  extend: { check: checkAppend, nargs: undefined },
  store_const: { check: allowOnly(`${GENERAL} const`), nargs: 0 },
  append_const: { check: allowOnly(`${GENERAL} const strictDefault`), nargs: 0 },
  store_true: { check: checkBare, nargs: 0, default: false },
  store_false: { check: checkBare, nargs: 0, default: true },
  count: { check: checkBare, nargs: 0 },
  help: { check: checkBare, nargs: 0, valueless: true, help: MESSAGES.helpOption },
  version: {
    check: allowOnly(`${GENERAL} version`),
    nargs: 0,
    valueless: true,
    help: MESSAGES.versionOption,
  },
};

export function actionShape(options: AnyOptions, { spec, positional, where }: Setting): Shape {
  const { action = 'store' } = options;
  const custom = typeof action === 'function';
  if (!custom && !Object.hasOwn(ACTIONS, action)) throw new DefinitionError(`${where}: unknown action '${action}'`);
  const known = ACTIONS[custom ? 'store' : action];
  known.check(options, custom ? where : `${where} with action '${action}'`);
  if (known.nargs === 0)
    return { action, nargs: 0, default: known.default, help: known.help, valueless: known.valueless };
  if (!custom) checkConst(options, where);
  const nargs = nargsOf(options, where, ['?', '*', '+', '...', 'A...'], custom ? 0 : 1);
  if (positional && (nargs === '*' || nargs === '...')) return { action, nargs, default: custom ? undefined : [] };
  const single = action === 'store' && (nargs === undefined || nargs === '?');
  return { action, nargs, default: single ? specDefault(options, spec) : undefined };
}
