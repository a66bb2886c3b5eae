// Helpers for durations and sizes, which are both written as a decimal amount followed by a unit.
import type { Candidates } from '@spargear/core';

/** Multiplies a decimal by a whole number, and rounds only once. In floating point, 1.005 * 1000 is 1004.9999999999999. */
export function multiplyExactly(amount: string, unit: number): number {
  const [whole, fraction = ''] = amount.split('.');
  return Number(`${BigInt(whole + fraction) * BigInt(unit)}e-${fraction.length}`);
}

/** For tab completion: the amount that has been typed, followed by each unit. Before any digit it offers nothing. */
export function completeUnit(prefix: string, units: Iterable<string>): Candidates {
  const amount = /^.*\d/.exec(prefix)?.[0];
  return amount === undefined ? [] : Array.from(units, (unit) => amount + unit);
}
