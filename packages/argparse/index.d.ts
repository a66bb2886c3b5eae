// The default export is a plain object. Declared as the module, it also gives types such as `argparse.Action`.
export * from './dist/types/api.js';
export * as default from './dist/types/api.js';
