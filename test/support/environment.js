// Jest's Node environment, with an ordinary global object. Jest's own is a proxy that answers each use of a global
// such as Math or Array, which slows the calculation down.
const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

module.exports = class PlainEnvironment extends TestEnvironment {
  constructor(...values) {
    // Jest has no setting for this.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...values);
    } finally {
      vm.createContext = createContext;
    }
  }
};
