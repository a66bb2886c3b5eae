// Installs and builds whatever is missing. Plain JavaScript, since it has to run before anything is installed.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const modified = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function npm(command) {
  // Quiet unless it fails, so that what follows is all that is printed.
  const { status, stdout, stderr } = spawnSync(`npm ${command}`, { cwd: root, shell: true, encoding: 'utf8' });
  if (status === 0) return;
  console.error(stdout + stderr);
  process.exit(status ?? 1);
}

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  console.error('Installing dependencies…');
  npm('ci --ignore-scripts --include=dev');
}
if (!modified('examples/dist')) console.error('Building…');
npm('run build');
