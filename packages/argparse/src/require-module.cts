// What `require` gives where Node can require an ES module: the same object as `import` does.
module.exports = require('./index.js').default;
