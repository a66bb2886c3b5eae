/** The path or URL of the module that is calling `callee`, if the runtime can tell. */
export function callerOf(callee: (...args: never) => unknown): string | undefined {
  // Call sites, not the text of a trace: that is slow to build, and any library may have changed its format.
  const { prepareStackTrace, stackTraceLimit } = Error;
  // `Reflect.set` fails quietly where `Error` is frozen.
  Reflect.set(Error, 'prepareStackTrace', (_: Error, sites: NodeJS.CallSite[]) => sites);
  Reflect.set(Error, 'stackTraceLimit', 2);
  try {
    const trace: { stack?: NodeJS.CallSite[] | string } = {};
    Error.captureStackTrace(trace, callee);
    return (Array.isArray(trace.stack) && trace.stack[0]?.getFileName()) || undefined;
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}
