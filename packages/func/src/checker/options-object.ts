// Which object types are sets of options. Methods mark a Promise, a stream or a Buffer, whose members are none.
import type * as TS from 'typescript';
import type { Project } from './project.js';
import { ts } from './typescript.js';

/** An object of named properties that are all data, and declared outside the standard library. */
export function isPlainData(project: Project, type: TS.Type): boolean {
  return hasOnlyProperties(project, type) && type.getProperties().every((property) => isData(project, property));
}

/** As plain data, but for optional members, such as the method `onDone?()` or those of `Intl.DateTimeFormatOptions`. */
export function isOptionsObject(project: Project, type: TS.Type): boolean {
  const isInstance = Boolean((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);
  const needed = type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  return !isInstance && hasOnlyProperties(project, type) && needed.every((property) => isData(project, property));
}

function hasOnlyProperties({ checker }: Project, type: TS.Type): boolean {
  const isPlain = (part: TS.Type): boolean =>
    Boolean(part.flags & ts.TypeFlags.Object) &&
    !checker.isArrayLikeType(part) &&
    part.getCallSignatures().length === 0 &&
    part.getConstructSignatures().length === 0;
  return (type.isIntersection() ? type.types : [type]).every(isPlain) && type.getProperties().length > 0;
}

function isData({ program }: Project, { flags, declarations = [] }: TS.Symbol): boolean {
  const isStandard = declarations.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile()));
  return !(flags & ts.SymbolFlags.Method) && !isStandard;
}
