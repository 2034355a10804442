const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

const NO_PREVIEW = { group: ["**/preview/**"], message: "The add-in must not know the stand-in." };
const NO_HOST = {
  group: ["node:*", "react*", "@fluentui/*", "**/taskpane/**", "**/cli/**", "**/functions/**"],
  message: "The calculation runs anywhere: no Office, DOM or Node.",
};
const HOST_GLOBALS = [
  ...["Office", "OfficeExtension", "Excel", "CustomFunctions"],
  ...Object.keys({ ...globals.browser, ...globals.node }).filter((name) => name !== "TextDecoder"),
];

// Imports point one way: doors → output → jobs → study → input, optimizer → assess → network → sizing, operation.
// Within input: read → layout → files, values. Each room names those that it must not import.
const ABOVE_STUDY = ["jobs", "output"];
const ABOVE_INPUT = ["assess", "optimizer", "study", ...ABOVE_STUDY];
const OUT_OF_BOUNDS = {
  "{sizing,operation}": ["network", "input", ...ABOVE_INPUT],
  network: ["input", ...ABOVE_INPUT],
  assess: ["input", "optimizer", "study", ...ABOVE_STUDY],
  optimizer: ["input", "study", ...ABOVE_STUDY],
  input: ABOVE_INPUT,
  "input/values": ["files", "layout", "read", ...ABOVE_INPUT],
  "input/files": ["layout", "read", ...ABOVE_INPUT],
  "input/layout": ["files", "read", ...ABOVE_INPUT],
  "input/read": ["files", "vocabulary", ...ABOVE_INPUT],
  study: ABOVE_STUDY,
  jobs: ["output"],
  output: [],
};
const DOORS = ["functions", "taskpane", "cli"];

function importRule(room, forbidden, ...patterns) {
  const wrongWay = forbidden.map((name) => ({
    regex: `^\\..*/${name}/`,
    message: `${room} must not import ${name}; see docs/architecture.md.`,
  }));
  return {
    files: [`src/${room}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [NO_PREVIEW, ...patterns, ...wrongWay] }] },
  };
}

module.exports = typescript.config(
  { ignores: ["dist", "bin", "preview/build", "test-results"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["**/*.{ts,tsx}"], extends: typescript.configs.recommended },
  {
    files: ["{src,preview}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...DOORS.map((door) =>
    importRule(
      door,
      DOORS.filter((other) => other !== door),
    ),
  ),
  ...Object.entries(OUT_OF_BOUNDS).map(([room, forbidden]) => importRule(room, forbidden, NO_HOST)),
  {
    files: ["src/{sizing,operation,network,assess,optimizer,input,study,jobs,output}/**"],
    rules: { "no-restricted-globals": ["error", ...HOST_GLOBALS] },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/taskpane/excel/**"],
    rules: { "no-restricted-properties": ["error", { object: "Excel", property: "run" }] },
  },
  {
    files: ["src/taskpane/excel/**/*.ts"],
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
