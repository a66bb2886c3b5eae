// Every text of this package that an end user ordinarily sees. The English is the key under which it is translated.

export const MESSAGES = {
  // The help of the options.
  printHelp: 'print the tab-completion script for bash, zsh, fish, nu or pwsh',
  installHelp: 'set up tab completion in your shell',
  uninstallHelp: 'remove tab completion from your shells',

  // What installing and uninstalling report.
  addedLines: 'Added lines to {path}',
  addedLine: 'Added a line to {path}',
  wrote: 'Wrote {path}',
  startNewShell: 'Start a new {shell} to use completion.',
  allowScripts: 'If it says that running scripts is disabled, allow your own with: {command}',
  alreadyInstalled: 'Completion for {shell} is already installed. Nothing changed.',
  removed: 'Removed {path}',
  removedLine: 'Removed a line from {path}',
  notInstalled: 'Completion is not installed. Nothing changed.',
  notInstalledFor: 'Completion for {shell} is not installed. Nothing changed.',

  // Their errors.
  unsupportedShell:
    'there is no completion for your shell, {shell}; name bash, zsh, fish, nu or pwsh after --install-completion',
  noShell: 'SHELL is not set; name bash, zsh, fish, nu or pwsh after --install-completion',
  noHome: 'cannot find your home folder; set HOME',
  cannotInstall: 'this copy cannot install completion by itself. To set it up by hand:\n{steps}',
  cannotChange: 'cannot change {path}: {reason}. To set it up by hand:\n{steps}',
  cannotRemove: 'cannot remove {path}: {reason}',
  cannotRemoveLine: 'cannot remove a line from {path}: {reason}',
  signedProfile: 'it is signed',
  addLineByHand: 'For {shell}, add this line to {path}:\n  {line}',
  addScriptByHand: 'For nu, add the output of --completion nu to the end of config.nu.',
} as const;
