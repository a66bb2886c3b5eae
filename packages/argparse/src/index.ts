import * as api from './api.js';

export * from './api.js';
// A plain object, in which a test can stub a class. The build declares it as the module, for `argparse.Action` as a type.
export default { ...api };
