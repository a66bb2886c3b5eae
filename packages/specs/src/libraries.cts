// Loaded at need. In a CommonJS file, `require` is synchronous and every bundler follows it.
import type Ipaddr from 'ipaddr.js';
import type parse from 'json5/lib/parse.js';

export = {
  ipaddr: (): typeof Ipaddr => require('ipaddr.js'),
  // Only the parser: json5's main entry has another shape under bundlers that prefer its ES module.
  json5Parser: (): typeof parse => require('json5/lib/parse.js'),
};
