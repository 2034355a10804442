// Turns TypeScript and ES modules into CommonJS for jest. `npm run lint` checks the types.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const esbuild = require("esbuild");

const SETTINGS = esbuild.version + fs.readFileSync(__filename, "utf8");

module.exports = {
  getCacheKey: (text, file, { instrument }) =>
    createHash("sha256").update([SETTINGS, instrument, file, text].join("\0")).digest("hex"),
  process: (text, file) =>
    esbuild.transformSync(text, {
      sourcefile: file,
      loader: file.endsWith(".ts") ? "ts" : "js",
      format: "cjs",
      target: "es2022",
      // Jest knows only require().
      supported: { "dynamic-import": false },
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      sourcemap: true,
    }),
};
