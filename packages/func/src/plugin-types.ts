// The parameter types that a plugin reads, such as `Date` and `InputFile`. This package imports no plugin: it passes
// the core a `type` that the plugin's `resolveType` hook recognises.

interface PluginType {
  /** Where the type is declared: in the JavaScript runtime, or in one of spargear's packages. */
  readonly home: 'global' | 'specs' | 'filetype' | 'fileinput';
  /** Returns the `type` option that the plugin recognises. */
  readonly type: () => string | object;
  /** Whether one value is made from any number of words. */
  readonly many?: boolean;
}

export const PLUGIN_TYPES = {
  Date: { home: 'global', type: () => Date },
  RegExp: { home: 'global', type: () => RegExp },
  URL: { home: 'global', type: () => URL },
  Range: { home: 'specs', type: () => 'range' },
  IpAddress: { home: 'specs', type: () => 'ipaddress' },
  JsonValue: { home: 'specs', type: () => 'json' },
  InputFile: { home: 'filetype', type: () => 'input-file' },
  OutputFile: { home: 'filetype', type: () => 'output-file' },
  FileInput: { home: 'fileinput', type: () => 'fileinput', many: true },
} as const satisfies Record<string, PluginType>;

export type PluginTypeName = keyof typeof PLUGIN_TYPES;

export function pluginType(name: PluginTypeName): PluginType {
  return PLUGIN_TYPES[name];
}

/** Names the plugin that reads a type, for an error message. */
export function pluginFor(name: PluginTypeName): string {
  const { home } = PLUGIN_TYPES[name];
  if (home === 'filetype') return 'fileTypes() from @spargear/filetype';
  return home === 'fileinput' ? 'fileInputs() from @spargear/fileinput' : 'specs() from @spargear/specs';
}
