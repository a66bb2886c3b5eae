// Finds the declarations that hold a function's parameters, defaults and doc comment. They are not always the
// function's own: for the wrapped function `timed(hello)`, they are those of `hello`.
import type * as TS from 'typescript';
import { compiledFunction, isOutdated, nameOf } from './compiled.js';
import type { Documented } from './docs.js';
import type { Project } from './project.js';
import { ts } from './typescript.js';
import { type Value, valueAt } from './values.js';

/** A function, as far as a command needs to know it. */
export interface Callable {
  /** The function's name. It is `undefined` for the result of a wrapper, whose name is known only at run time. */
  readonly name: string | undefined;
  /** The places that may hold the doc comment, in order of preference. */
  readonly documented: readonly Documented[];
  readonly parameters: readonly ParameterSource[];
  readonly overloads?: readonly Callable[];
  /** Why the function cannot be a command. */
  readonly problem?: string;
}

/** The declarations of one parameter. */
export interface ParameterSource {
  readonly symbol: TS.Symbol;
  readonly type: TS.Type;
  /** The declaration that has the parameter's type. */
  readonly node: TS.ParameterDeclaration | undefined;
  readonly typeNode: TS.TypeNode | undefined;
  /** The declaration in the code that runs, which has the parameter's default. */
  readonly written: TS.ParameterDeclaration | undefined;
}

/**
 * Describes a function and each of its overloads. `outer` lists the wrapper calls that are being looked into, so that a
 * function that wraps itself does not recurse for ever.
 */
export function callableOf(project: Project, value: Value, outer: readonly TS.Node[] = []): Callable {
  const signatures = value.type.getCallSignatures();
  const all = signatures.map((signature) => unwrapped(project, asDeclared(project, signature, value), value, outer));
  if (all.length === 1) return all[0]!;
  return { ...asDeclared(project, signatures[0]!, value), overloads: all.map(asOverload) };
}

/**
 * Drops the defaults that do not belong to an overload. One implementation serves all overloads, so its default counts
 * only for a parameter that is optional in the overload and has the same name.
 */
function asOverload({ documented, parameters, ...rest }: Callable): Callable {
  const fits = ({ node, written }: ParameterSource): boolean => {
    if (!node?.questionToken || !written) return false;
    return !ts.isIdentifier(written.name) || written.name.text === node.name.getText();
  };
  return {
    ...rest,
    documented: documented.slice(-1),
    parameters: parameters.map((source) => (fits(source) ? source : { ...source, written: undefined })),
  };
}

/** Replaces a wrapper's `...args` by the parameters of the function that it wraps. */
function unwrapped(project: Project, own: Callable, value: Value, outer: readonly TS.Node[]): Callable {
  const rest = own.parameters.at(-1);
  if (own.problem || !rest?.node?.dotDotDotToken) return own;

  // The type of `...args: A` is the inner function's parameters, as a tuple whose labels are their declarations.
  const isGeneric = project.checker.getTypeAtLocation(rest.node) !== rest.type;
  const labels = labelsOf(project, rest.type).filter((label) => label !== undefined && ts.isParameter(label));
  const owners = [...new Set(labels.map(({ parent }) => parent))].reverse().flatMap((node) => {
    const inner = project.checker.getSignatureFromDeclaration(node);
    return inner ? [asDeclared(project, inner, { symbols: [] })] : [];
  });
  const passed = (isGeneric ? functionsPassedTo(project, value.expression, outer) : []).filter(
    ({ parameters }) => labels.length === 0 || parameters.some(({ node }) => labels.includes(node!)),
  );
  const [inner] = [...passed, ...owners];
  const spread = spreadOut(project, rest.type, [...passed, ...owners]);
  if (!spread) return own;
  return {
    name: isGeneric ? undefined : own.name,
    documented:
      isGeneric && inner ? [...value.symbols, ...inner.documented] : [...own.documented, ...(inner?.documented ?? [])],
    parameters: [...own.parameters.slice(0, -1), ...spread],
    problem: inner?.problem,
  };
}

/** Describes one call signature as it is declared, without looking into wrappers. */
function asDeclared(project: Project, signature: TS.Signature, value: Omit<Value, 'type'>): Callable {
  const { checker, files } = project;
  const declaration =
    implementationOf(value) ?? withBody(project, signature.declaration as TS.SignatureDeclaration | undefined);
  const compiled = declaration && compiledFunction(project, declaration);
  if (declaration) files.use(declaration.getSourceFile().fileName);
  const running = declaration?.getSourceFile().isDeclarationFile ? (compiled ?? declaration) : declaration;
  const written = running?.parameters.filter((node) => node.name.getText() !== 'this') ?? [];
  const isStale = compiled && isOutdated(compiled, declaration);
  return {
    name: (declaration && nameOf(declaration)) ?? value.symbols.at(-1)?.name ?? '',
    documented: [...value.symbols, signature],
    problem: isStale ? 'its parameters were edited after it was compiled; compile it again' : undefined,
    parameters: signature.parameters.map((symbol, index) => {
      const node =
        symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration) ? symbol.valueDeclaration : undefined;
      const typeNode = node && (node.type ?? ts.getJSDocType(node));
      return { symbol, type: checker.getTypeOfSymbol(symbol), node, typeNode, written: written[index] };
    }),
  };
}

/** Returns the implementation that follows an overload's declaration, or else the declaration itself. */
function withBody(
  { checker }: Project,
  node: TS.SignatureDeclaration | undefined,
): TS.SignatureDeclaration | undefined {
  const hasBody = (one: TS.Node): boolean => 'body' in one && one.body !== undefined;
  const sameName = node?.name && !hasBody(node) ? checker.getSymbolAtLocation(node.name)?.declarations : undefined;
  return sameName?.filter(ts.isFunctionLike).find(hasBody) ?? node;
}

/**
 * Returns the function expression that a variable holds. In `const f: Command = (n = 1) => …`, the types come from
 * `Command`, but the defaults come from the arrow function.
 */
function implementationOf({ symbols, expression }: Omit<Value, 'type'>): TS.SignatureDeclaration | undefined {
  const isDeclaredOnly = symbols.at(-1)?.valueDeclaration?.getSourceFile().isDeclarationFile;
  return expression && ts.isFunctionLike(expression) && !isDeclaredOnly ? expression : undefined;
}

/** Lists the functions that a call may be wrapping: its arguments, and `hello` in `hello.bind(…)`. */
function functionsPassedTo(project: Project, call: TS.Expression | undefined, outer: readonly TS.Node[]): Callable[] {
  if (!call || !ts.isCallExpression(call) || outer.includes(call)) return [];
  const receiver = ts.isPropertyAccessExpression(call.expression) ? [call.expression.expression] : [];
  return [...call.arguments, ...receiver]
    .map((argument) => valueAt(project, argument))
    .filter(({ type }) => type.getCallSignatures().length === 1)
    .map((value) => callableOf(project, value, [...outer, call]));
}

/** Returns the declaration that names each element of a tuple type. */
function labelsOf({ checker }: Project, type: TS.Type): (TS.Node | undefined)[] {
  if (!checker.isTupleType(type)) return [];
  const { elementFlags, labeledElementDeclarations } = (type as TS.TupleTypeReference).target;
  return elementFlags.map((_, index) => labeledElementDeclarations?.[index]);
}

/**
 * Matches each element of a rest parameter's tuple type with a parameter of the candidate functions. Returns
 * `undefined` if an element has no match.
 */
function spreadOut(project: Project, rest: TS.Type, candidates: readonly Callable[]): ParameterSource[] | undefined {
  const { checker } = project;
  const theirs = candidates[0]?.parameters ?? [];
  const last = theirs.at(-1);
  if (last?.node?.dotDotDotToken && last.type === rest) return [last];
  if (!checker.isTupleType(rest)) return undefined;

  const types = checker.getTypeArguments(rest as TS.TypeReference);
  const all = candidates.flatMap(({ parameters }) => parameters);
  const sources = labelsOf(project, rest).map((label, index, { length }) => {
    // A destructured parameter leaves no label. A wrapper may supply the first few itself, so count from the end.
    const source = label ? all.find(({ node }) => node === label) : theirs.at(index - length);
    if (!source || source.node?.dotDotDotToken) return source;
    const type = types[index]!;
    if (checker.getNonNullableType(type) === checker.getNonNullableType(source.type)) return { ...source, type };
    return label && { ...source, type, typeNode: undefined };
  });
  return sources.every((source) => source !== undefined) ? sources : undefined;
}
