export * from './dist/types/api.js';
/** All the exports in one plain object. It is declared as the module so that types such as `argparse.Action` work. */
export * as default from './dist/types/api.js';
