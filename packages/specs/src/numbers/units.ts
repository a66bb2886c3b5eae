// What durations and sizes share: a decimal amount, followed by a unit.
import type { Candidates } from '@spargear/core';

/** A decimal amount times a unit, rounded only once: in floating point, 1.005 * 1000 is 1004.9999999999999. */
export function scale(amount: string, unit: number): number {
  const [whole, fraction = ''] = amount.split('.');
  return Number(`${BigInt(whole + fraction) * BigInt(unit)}e-${fraction.length}`);
}

/** Once an amount has been typed, offers each unit after it. */
export function completeUnit(prefix: string, units: Iterable<string>): Candidates {
  const amount = /^.*\d/.exec(prefix)?.[0];
  return amount === undefined ? [] : Array.from(units, (unit) => amount + unit);
}
