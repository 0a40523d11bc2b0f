// `require` loads on demand and at once, which `import` cannot. A run that the cache answers never loads the parser.
exports.loadBindings = () => require("oxc-parser/src-js/bindings")
exports.loadRawTransfer = () => require("oxc-parser/src-js/raw-transfer/common")
exports.loadDeserializer = () => require("oxc-parser/src-js/generated/deserialize/ts")
exports.loadJsonTransfer = () => require("oxc-parser/src-js/wrap.js")
exports.loadVisitorKeys = () => require("oxc-parser/src-js/generated/visit/keys").default
