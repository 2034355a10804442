const { testEnvironment, testTimeout, moduleNameMapper, transform, transformIgnorePatterns } = require("./jest.config");

// The tests that need no build and no browser. They call the formulas' source, where `npm test` calls the bundle.
module.exports = {
  testEnvironment,
  testTimeout,
  moduleNameMapper,
  transform,
  transformIgnorePatterns,
  maxWorkers: "100%",
  globals: { FROM_SOURCE: true },
  testMatch: ["<rootDir>/test/{assess,functions,input,network,operation,optimizer,output,sizing,study}/*.test.ts"],
  testPathIgnorePatterns: ["functions/interface.test.ts"],
};
