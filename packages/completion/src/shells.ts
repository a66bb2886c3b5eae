export const SHELLS = ['bash', 'zsh', 'fish', 'nu'] as const;

export type Shell = (typeof SHELLS)[number];

export function isShell(name: unknown): name is Shell {
  return SHELLS.includes(name as Shell);
}
