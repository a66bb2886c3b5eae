export const SHELLS = ['bash', 'zsh', 'fish', 'nu', 'pwsh'] as const;

export type Shell = (typeof SHELLS)[number];

export function isShell(name: unknown): name is Shell {
  return SHELLS.includes(name as Shell);
}

/** `name`, with a shell's other spelling replaced. */
export function normalizeShellName(name: string): string {
  return name === 'nushell' ? 'nu' : name === 'powershell' ? 'pwsh' : name;
}
