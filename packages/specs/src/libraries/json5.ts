// Only the parser: json5's main entry has another shape under bundlers that prefer its ES module.
import parse from 'json5/lib/parse.js';

export function json5Parser(): typeof parse {
  return parse;
}
