// npm installs only the root package from a Git URL, so that package gets a copy of every build:
// `spargear` is the core, and `spargear/specs` is `@spargear/specs`.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, workspace } from './packages.js';

const target = join(workspace, 'dist');
rmSync(target, { recursive: true, force: true });
for (const { name, folder } of packages) cpSync(join(folder, 'dist'), join(target, name), { recursive: true });

for (const file of readdirSync(target, { recursive: true, encoding: 'utf8' })) {
  if (!/\.(js|ts)$/.test(file)) continue;
  const path = join(target, file);
  writeFileSync(
    path,
    readFileSync(path, 'utf8').replace(/(?<=(?:from|import) ?\(?["'])@spargear\/core(?=["'])/g, 'spargear'),
  );
}

writeFileSync(join(target, 'spargear-func.js'), "#!/usr/bin/env node\nimport './func/bin.js';\n", { mode: 0o755 });
