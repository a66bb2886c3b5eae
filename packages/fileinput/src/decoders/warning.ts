import { processIo } from '@spargear/core';
import { nameOf } from '../names.js';

export function warn(path: string, message: string): void {
  const prog = process.getBuiltinModule('node:path').basename(processIo.script);
  processIo.stderr.write(`${prog}: warning: ${nameOf(path)}: ${message}\n`);
}
