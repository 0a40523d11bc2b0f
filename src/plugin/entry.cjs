// `import` scans the whole text of a CommonJS file for the names that it exports, so the bundle stays behind this small one.
const { plugin } = require("./plugin.cjs")

module.exports = plugin
module.exports.meta = plugin.meta
module.exports.rules = plugin.rules
module.exports.configs = plugin.configs
