// npm installs only the root package from a Git URL. So that package holds a copy of each of the others, and a file
// for each that leads to it: `spargear` is the core, and `spargear/specs` is `@spargear/specs`.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, workspace } from './packages.js';

const target = join(workspace, 'dist');
rmSync(target, { recursive: true, force: true });

for (const { name, folder, manifest } of packages) {
  for (const part of ['package.json', ...manifest.files!]) {
    cpSync(join(folder, part), join(target, 'node_modules', manifest.name, part), { recursive: true });
  }
  const named = `export * from '${manifest.name}';\n`;
  const whole = name === 'argparse' ? `${named}export { default } from '${manifest.name}';\n` : named;
  const files = { js: whole, 'd.ts': whole, cjs: `module.exports = require('${manifest.name}');\n`, 'd.cts': named };
  for (const [extension, text] of Object.entries(files)) writeFileSync(join(target, `${name}.${extension}`), text);
}

const command = "#!/usr/bin/env node\nimport './node_modules/@spargear/func/bin.js';\n";
writeFileSync(join(target, 'spargear-func.js'), command, { mode: 0o755 });
