import { builtinSpecs } from '@spargear/core';

export function readBounds(text: string): [start: number, stop: number, step?: number] {
  const parts = text.split(':');
  if (parts.length > 3 || !parts.every((part) => /^\s*[+-]?\d+(?:_\d+)*\s*$/.test(part))) {
    throw new Error('expected whole numbers as STOP, START:STOP or START:STOP:STEP');
  }
  let numbers: [number, number?, number?];
  try {
    numbers = parts.map((part) => builtinSpecs.int.fromString(part)) as typeof numbers;
  } catch (cause) {
    throw new Error(`expected numbers within ±${Number.MAX_SAFE_INTEGER}`, { cause });
  }
  const [first, stop, step] = numbers;
  return stop === undefined ? [0, first] : [first, stop, step];
}
