// Few runs read YAML. `require` puts off its start-up cost without a promise, which a linter's plugin could not wait for.
exports.loadYaml = () => require("yaml")
