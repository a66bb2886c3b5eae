import { existsSync, readFileSync } from 'node:fs';
import { CliError, quote, systemReason } from '@spargear/core';
import { FileType } from '@spargear/filetype';

export interface Task {
  text: string;
  due?: string;
  done: boolean;
}

export function readTasks(path: string): Task[] {
  try {
    const tasks: unknown = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
    if (!Array.isArray(tasks)) throw new Error('it is not a list of tasks');
    return tasks as Task[];
  } catch (cause) {
    throw new CliError(`cannot read ${quote(path)}: ${systemReason(cause)}`, { cause });
  }
}

export function writeTasks(path: string, tasks: readonly Task[]): void {
  let file;
  try {
    file = new FileType('w', { atomic: true }).fromString(path);
  } catch (cause) {
    throw new CliError(`${quote(path)}: ${systemReason(cause)}`, { cause });
  }
  file.write(`${JSON.stringify(tasks, undefined, 2)}\n`);
  file.commit();
}
