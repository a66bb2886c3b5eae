// Loads the two dependencies only when a value needs one, to keep them out of every program's start-up.
// This file is CommonJS because `require` is synchronous, as converters must be, and every bundler follows it.
import type Ipaddr from 'ipaddr.js';
import type parse from 'json5/lib/parse.js';

export = {
  ipaddr: (): typeof Ipaddr => require('ipaddr.js'),
  // This loads only the parser, because json5's main entry has another shape under bundlers that prefer its ES module.
  json5Parser: (): typeof parse => require('json5/lib/parse.js'),
};
