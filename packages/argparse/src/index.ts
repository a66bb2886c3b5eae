import * as argparse from './api.js';

export * from './api.js';
export default argparse;
