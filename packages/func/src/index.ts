// Command lines made from ordinary functions.

export { funcParser, main, singleMain } from './main.js';
export type { Int } from './int.js';
export type { CommandOverrides, FuncOptions, MainOptions, ParamOverrides } from './options.js';
