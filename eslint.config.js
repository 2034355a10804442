const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

const NO_PREVIEW = { group: ["**/preview/**"], message: "The add-in must not know the stand-in." };
const NO_HOST = {
  group: ["node:*", "react*", "@fluentui/*", "**/taskpane/**", "**/cli/**", "**/functions/**", "**/files/**"],
  message: "The calculation runs anywhere: no Office, DOM or Node.",
};
const HOST_GLOBALS = [
  ...["Office", "OfficeExtension", "Excel", "CustomFunctions"],
  ...Object.keys({ ...globals.browser, ...globals.node }),
];

module.exports = typescript.config(
  { ignores: ["dist", "bin", "preview/build", "test-results"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["**/*.{ts,tsx}"], extends: typescript.configs.recommended },
  {
    files: ["{src,preview}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["src/**"], rules: { "no-restricted-imports": ["error", { patterns: [NO_PREVIEW] }] } },
  {
    files: ["src/{sizing,operation,optimizer,input,study,output}/**"],
    ignores: ["src/input/files/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [NO_PREVIEW, NO_HOST] }],
      "no-restricted-globals": ["error", ...HOST_GLOBALS],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/taskpane/excel/**"],
    rules: { "no-restricted-properties": ["error", { object: "Excel", property: "run" }] },
  },
  {
    files: ["src/taskpane/excel/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
    },
  },
  {
    files: ["src/taskpane/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  // The formula metadata is generated from these signatures, and `any` is its word for "number, text or blank".
  { files: ["src/functions/functions.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
);
