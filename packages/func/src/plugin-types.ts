// The types that a plugin reads. This package imports no plugin: it asks for them by name, through `resolveType`.

interface PluginType {
  /** Where it is declared: in the JavaScript runtime, or in a package of ours. */
  readonly home: 'global' | 'specs' | 'filetype' | 'fileinput';
  /** What `resolveType` is asked. */
  readonly type: () => string | object;
  /** One value is made from any number of words. */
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

export function pluginFor(name: PluginTypeName): string {
  const { home } = PLUGIN_TYPES[name];
  if (home === 'filetype') return 'fileTypes() from @spargear/filetype';
  return home === 'fileinput' ? 'fileInputs() from @spargear/fileinput' : 'specs() from @spargear/specs';
}
