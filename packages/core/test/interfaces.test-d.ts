import { expectTypeOf } from 'vitest';
import { docker, git, vite } from './interfaces.js';

const served = vite().parseArgs();
expectTypeOf(served.command).toEqualTypeOf<'dev' | 'build'>();
if (served.command === 'build') expectTypeOf(served.sourcemap).toEqualTypeOf<boolean | 'inline' | 'hidden'>();

const container = docker().parseArgs();
if (container.verb === 'run') expectTypeOf(container.command).toEqualTypeOf<string[]>();

const repository = git().parseArgs();
if (repository.command === 'checkout') expectTypeOf(repository.branch).toEqualTypeOf<string | undefined>();
