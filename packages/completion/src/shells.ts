// The supported shells, and their names.

export const SHELLS = ['bash', 'zsh', 'fish', 'nu', 'pwsh'] as const;

export type Shell = (typeof SHELLS)[number];

export function isShell(name: unknown): name is Shell {
  return SHELLS.includes(name as Shell);
}

/** Turns `nushell` into `nu` and `powershell` into `pwsh`. Any other name is returned as it is. */
export function normalizeShellName(name: string): string {
  return name === 'nushell' ? 'nu' : name === 'powershell' ? 'pwsh' : name;
}
