// Turns doc comments into descriptions and help texts.
import type { JSDocTagInfo, Symbol, SymbolDisplayPart, TypeChecker } from 'typescript';

/** A symbol or a signature: anything that can have a doc comment. */
export type Documented = Pick<Symbol, 'getDocumentationComment' | 'getJsDocTags'>;

export interface Docs {
  readonly text: string | undefined;
  readonly deprecated: string | true | undefined;
}

/** Returns the first doc comment, and the first `@deprecated` tag, among the declarations of one function or value. */
export function docsOf(checker: TypeChecker, candidates: readonly Documented[]): Docs {
  const texts = candidates.map((candidate) => prose(candidate.getDocumentationComment(checker)));
  const tags: JSDocTagInfo[] = candidates.flatMap((candidate) => candidate.getJsDocTags(checker));
  const deprecation = tags.find(({ name }) => name === 'deprecated');
  return { text: texts.find(Boolean), deprecated: deprecation && (prose(deprecation.text ?? []) ?? true) };
}

function prose(parts: readonly SymbolDisplayPart[]): string | undefined {
  // `{@link target label}` arrives as its braces, a name if the target was found, and the remaining text.
  const shown = parts.filter(
    ({ kind }, index) => kind !== 'link' && !(kind === 'linkName' && parts[index + 1]?.kind === 'linkText'),
  );
  return tidy(shown.map(({ text, kind }) => (kind === 'linkText' ? text.trim() : text)).join(''));
}

/** Joins the lines of each paragraph, which were broken for the editor's width. Lists and indented lines stay. */
export function tidy(comment: string): string | undefined {
  const lines = comment.trim().split(/\r\n?|\n/);
  let fenced = false;
  const joined = lines.reduce((text, line, index) => {
    const previous = lines[index - 1]!;
    if (previous.startsWith('```')) fenced = !fenced;
    const continues = !fenced && /^(?!```)\S/.test(previous) && /^(?![-*] |\d+[.)] |```)\S/.test(line);
    return `${text}${continues ? ' ' : '\n'}${line}`;
  });
  return joined || undefined;
}

/** A parameter's help: one paragraph, without the dash of `@param name - text`. */
export function asHelp(text: string | undefined): string | undefined {
  return text?.replace(/^- +/, '').replace(/(?<=\S)\n +(?![-*] )(?=\S)/g, ' ');
}
