import { bounded, BOUNDS, type Bounds } from '../numbers/bounds.js';
import { formatDuration, parseDuration, unitsAfter } from './duration-text.js';
import { checkOneOf, checkOptions } from '../options.js';
import type { NamedSpec } from '../value-spec.js';
import { completeUnit } from '../numbers/units.js';

export interface DurationOptions extends Bounds<number> {
  /** The unit of a number that is typed without one. The result is still in milliseconds. */
  readonly unit?: keyof typeof UNIT_NAMES;
}

const UNIT_NAMES = { w: 'weeks', d: 'days', h: 'hours', m: 'minutes', s: 'seconds', ms: 'milliseconds' };

const BARE_AMOUNT = /^\s*[\d.]+\s*$/;

/**
 * Reads a length of time such as `1h30m` or `2.5s`, in milliseconds.
 * @example parser.addOptional('--timeout', { type: durationSpec({ max: '1h' }), default: '30s' })
 */
export function durationSpec(options: DurationOptions = {}): NamedSpec<number, readonly ['duration']> {
  checkOptions('durationSpec', options, [...BOUNDS, 'unit']);
  const { unit } = options;
  checkOneOf('durationSpec: unit', unit, Object.keys(UNIT_NAMES));
  const spec: NamedSpec<number, readonly ['duration']> = {
    name: 'duration',
    names: ['duration'],
    metavar: 'DURATION',
    help: `${unit ? `a number of ${UNIT_NAMES[unit]}, or ` : ''}a duration such as 90s or 1h30m`,
    fromString: (text) => parseDuration(unit && BARE_AMOUNT.test(text) ? text.trim() + unit : text),
    format: formatDuration,
    completer: (prefix) => completeUnit(prefix, unitsAfter(prefix)),
  };
  return bounded(spec, options);
}
