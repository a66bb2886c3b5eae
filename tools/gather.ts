// npm installs only the root package from a Git URL. So that package holds a copy of each of the others, and a file
// for each that leads to it: `spargear` is the core, and `spargear/specs` is `@spargear/specs`.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packages, subpathsOf, workspace } from './packages.js';

const target = join(workspace, 'dist');
rmSync(target, { recursive: true, force: true });

for (const each of packages) {
  const { name, folder, manifest } = each;
  for (const part of ['package.json', ...manifest.files!]) {
    cpSync(join(folder, part), join(target, 'node_modules', manifest.name, part), { recursive: true });
  }
  for (const subpath of subpathsOf(each)) {
    const [specifier, stem] = [manifest.name + subpath, join(target, name + subpath)];
    const named = `export * from '${specifier}';\n`;
    const whole = name === 'argparse' ? `${named}export { default } from '${specifier}';\n` : named;
    const files = { js: whole, 'd.ts': whole, cjs: `module.exports = require('${specifier}');\n`, 'd.cts': named };
    mkdirSync(dirname(stem), { recursive: true });
    for (const [extension, text] of Object.entries(files)) writeFileSync(`${stem}.${extension}`, text);
  }
}

const command = "#!/usr/bin/env node\nimport './node_modules/@spargear/func/bin.js';\n";
writeFileSync(join(target, 'spargear-func.js'), command, { mode: 0o755 });
