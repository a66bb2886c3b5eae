// From the text of a module to the paragraph that describes it.

/** One thing that may stand before the code: space, a shebang, a comment, or what tsc puts atop CommonJS. */
const PREAMBLE =
  /\s+|#!.*|\/\/.*|\/\*[^]*?\*\/|(['"])use \w+\1;?|Object\.defineProperty\(exports, "__esModule".*|(?:exports\.[\w$]+ = )+void 0;/gy;

/** Two stars exactly: a row of them is a banner. */
const DOC_COMMENT = /^\/\*\*(?![*/])/;

/** The tags whose text describes the file. */
const OVERVIEW_TAG = /^@(?:file|fileoverview|overview|description|desc|summary)(?:\s+|$)/i;

/** The tags that only mark a comment as the module's, and may stand above its text. */
const MODULE_TAG = /^@(?:module|packageDocumentation)(?:\s+\S+)?$/;

/** Lines that are not about the program. The word "copyright" or "licence" alone is not enough: it may be its subject. */
const NOTICES = [
  /^(?:copyright\b.*(?:\(c\)|©|\d{4}|all rights reserved)|©|\(c\) |SPDX-|all rights reserved)/i,
  /^Copyright:? (?:[A-Z]|the |by )/,
  /^(?:licen[sc]ed (?:under|to)|(?:released|distributed) under|licen[sc]e:|permission is hereby granted)/i,
  /^(?:The )?(?:MIT|ISC|BSD|Apache|GNU|Mozilla)\b.*\bLicen[sc]e\b/,
  /^(?:this (?:source code|file|program|software) is (?:licen[sc]ed|subject|free|part of)|use of this source)/i,
  /^(?:eslint-(?:disable|enable|env)|prettier-ignore)\b/,
];

/** The first paragraph of the first doc comment that comes before any code and is no licence header. */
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

function firstParagraph(lines: readonly string[]): string {
  const untagged = paragraphAtStart(lines.map((line) => (MODULE_TAG.test(line) ? '' : line)));
  const tagged = lines.findIndex((line) => OVERVIEW_TAG.test(line));
  if (untagged || tagged < 0) return untagged;
  // `@file` often gives only the file's name, and leaves the description to what follows.
  const rest = lines[tagged]!.replace(OVERVIEW_TAG, '').replace(/^\S+\.[cm]?[jt]sx?$/, '');
  return firstParagraph([rest, ...lines.slice(tagged + 1)]);
}

/** Joins the lines, since the source's line breaks would not suit the terminal's width. */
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

/** `{@link target}` gives its target, and `{@link target label}` its label. */
function withoutLinks(text: string): string {
  const link = /\{@link(?:code|plain)? +([^\s|}]+)[\s|]*([^}]*)\}/g;
  return text.replace(link, (_, target: string, label: string) => label.trim() || target);
}
