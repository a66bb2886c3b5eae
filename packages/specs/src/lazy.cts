// Only the parser: json5's main entry has another shape under bundlers that prefer its ES module.
export const json5Parser = (): typeof import('json5/lib/parse.js') => require('json5/lib/parse.js');
export const ipaddr = (): typeof import('ipaddr.js') => require('ipaddr.js');
