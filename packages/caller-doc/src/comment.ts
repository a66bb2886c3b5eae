// Extracts the paragraph that describes a module from the doc comment at the top of its source.

/** Matches one thing that may come before the code: space, a shebang, a comment, or the prologue of tsc's CommonJS. */
const PREAMBLE =
  /\s+|#!.*|\/\/.*|\/\*[^]*?\*\/|(['"])use \w+\1;?|Object\.defineProperty\(exports, "__esModule".*|(?:exports\.[\w$]+ = )+void 0;/gy;

/** Matches the start of a doc comment. It has exactly two stars: a row of them starts a banner. */
const DOC_COMMENT = /^\/\*\*(?![*/])/;

/** Matches the tags whose text describes the file. */
const OVERVIEW_TAG = /^@(?:file|fileoverview|overview|description|desc|summary)(?:\s+|$)/i;

/** Matches the tags that only mark a comment as the module's, and may come before its text. */
const MODULE_TAG = /^@(?:module|packageDocumentation)(?:\s+\S+)?$/;

/**
 * Match licence notices and linter directives, which do not describe the program. The word "copyright" or "licence"
 * alone is not enough, since that may be the program's subject.
 */
const NOTICES = [
  /^(?:copyright\b.*(?:\(c\)|©|\d{4}|all rights reserved)|©|\(c\) |SPDX-|all rights reserved)/i,
  /^Copyright:? (?:[A-Z]|the |by )/,
  /^(?:licen[sc]ed (?:under|to)|(?:released|distributed) under|licen[sc]e:|permission is hereby granted)/i,
  /^(?:The )?(?:MIT|ISC|BSD|Apache|GNU|Mozilla)\b.*\bLicen[sc]e\b/,
  /^(?:this (?:source code|file|program|software) is (?:licen[sc]ed|subject|free|part of)|use of this source)/i,
  /^(?:eslint-(?:disable|enable|env)|prettier-ignore)\b/,
];

/** Returns the first paragraph of the first doc comment that comes before any code and is not a licence header. */
export function descriptionIn(source: string): string | undefined {
  for (const [piece] of source.matchAll(PREAMBLE)) {
    const paragraph = DOC_COMMENT.test(piece) && firstParagraph(linesOf(piece));
    if (paragraph) return withoutLinks(paragraph);
  }
  return undefined;
}

function linesOf(comment: string): string[] {
  const lines = comment.replace(/^\/\*\*|\*+\/$/g, '').split(/\r\n?|\n/);
  return lines.map((line, index) => (index === 0 ? line : line.replace(/^\s*\*/, '')).trim());
}

/** Returns a comment's opening paragraph, or else the text of a tag such as `@file`. */
function firstParagraph(lines: readonly string[]): string {
  const untagged = paragraphAtStart(lines.map((line) => (MODULE_TAG.test(line) ? '' : line)));
  const tagged = lines.findIndex((line) => OVERVIEW_TAG.test(line));
  if (untagged || tagged < 0) return untagged;
  // `@file` often gives only the file's name, and leaves the description to what follows.
  const rest = lines[tagged]!.replace(OVERVIEW_TAG, '').replace(/^\S+\.[cm]?[jt]sx?$/, '');
  return firstParagraph([rest, ...lines.slice(tagged + 1)]);
}

/** Joins the lines up to the first blank line, tag or notice. The source's line breaks would not suit a terminal. */
function paragraphAtStart(lines: readonly string[]): string {
  const prose: string[] = [];
  for (const line of lines) {
    if (line === '' && prose.length === 0) continue;
    if (line === '' || /^@[\w-]+(?:\s|$)/.test(line) || NOTICES.some((notice) => notice.test(line))) break;
    prose.push(line);
  }
  // A tag can also follow the text on one line.
  return prose.join(' ').replace(/ @(?:module|packageDocumentation|license)\b.*/, '');
}

/** Replaces `{@link target}` by its target, and `{@link target label}` by its label. */
function withoutLinks(text: string): string {
  const link = /\{@link(?:code|plain)? +([^\s|}]+)[\s|]*([^}]*)\}/g;
  return text.replace(link, (_, target: string, label: string) => label.trim() || target);
}
