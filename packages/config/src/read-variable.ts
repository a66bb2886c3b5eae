export function readVariable<Value>(env: Readonly<Record<string, Value>>, name: string): Value | undefined {
  if (Object.hasOwn(env, name)) return env[name];
  // Windows ignores the case of names, but a copy of `process.env` does not, and nor does a worker's.
  if (process.platform !== 'win32') return undefined;
  return Object.entries(env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}
