// Finds Windows' Documents folder, which holds PowerShell's profiles. OneDrive or an administrator may have moved it.
import type { Io } from '@spargear/core';

const KEY = 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders';

/** The folder that the registry names, with its `%VARIABLES%` expanded, or else the usual one. */
export function documentsFolder(env: Io['env']): string {
  const home = env.USERPROFILE || process.getBuiltinModule('node:os').homedir();
  const valueOf = (typed: string, name: string): string => (/^userprofile$/i.test(name) ? home : (env[name] ?? typed));
  return registeredFolder()?.replace(/%([^%]+)%/g, valueOf) ?? `${home}\\Documents`;
}

/** Reads the registry by exporting it to a file, since `reg query` prints in a code page that may lack the path's letters. */
function registeredFolder(): string | undefined {
  const fs = process.getBuiltinModule('node:fs');
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  let folder;
  try {
    folder = fs.mkdtempSync(`${process.getBuiltinModule('node:os').tmpdir()}/spargear-`);
    const file = process.getBuiltinModule('node:path').join(folder, 'folders.reg');
    const reg = `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\reg.exe`;
    if (spawnSync(reg, ['export', KEY, file, '/y'], { windowsHide: true }).status !== 0) return undefined;
    const exported = fs.readFileSync(file, 'utf16le').replace(/\\\r\n */g, '');
    const [, plain, bytes] = /^"Personal"=(?:"(.*)"|hex\(2\):(.*))/im.exec(exported) ?? [];
    if (bytes) return Buffer.from(bytes.replaceAll(',', ''), 'hex').toString('utf16le').split('\0')[0];
    return plain?.replace(/\\(.)/g, '$1');
  } catch {
    // reg.exe may be forbidden. The usual folder is then the best guess, and the report shows the user which was used.
    return undefined;
  } finally {
    if (folder) fs.rmSync(folder, { recursive: true, force: true });
  }
}
