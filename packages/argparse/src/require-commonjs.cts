// What `require` gives under other loaders, such as Jest's.
module.exports = require('./index.cjs').default;
