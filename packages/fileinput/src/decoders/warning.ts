import type { Io } from '@spargear/core';
import { nameOf } from '../names.js';

export function warn(io: Io, path: string, message: string): void {
  const prog = process.getBuiltinModule('node:path').basename(io.script);
  io.stderr.write(`${prog}: warning: ${nameOf(path)}: ${message}\n`);
}
