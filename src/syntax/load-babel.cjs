// Few runs need Babel, and only `require` can put off its start-up cost without making every caller asynchronous.
exports.loadBabel = () => require("@babel/parser")
