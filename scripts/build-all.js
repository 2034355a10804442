// Builds the add-in and the command, unless ALREADY_BUILT is set, and then the preview's page and its server. The
// preview is never shipped, so esbuild builds it: it reads Univer many times faster than webpack does.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");

const root = path.join(__dirname, "..");
const outdir = path.join(root, "preview/build");
const common = { absWorkingDir: root, outdir, bundle: true, logLevel: "warning" };

if (!process.env.ALREADY_BUILT) {
  const { status } = spawnSync("npm run build", { cwd: root, stdio: "inherit", shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

fs.rmSync(outdir, { recursive: true, force: true });
// Splitting keeps Univer's hyphenation tables out of the first load. Names stay, so that an error can be read.
for (const entryPoints of [{ page: "preview/page/main.ts" }, { gridless: "preview/page/gridless.ts" }])
  buildSync({
    ...common,
    entryPoints,
    format: "esm",
    splitting: true,
    minifyWhitespace: true,
    define: { "process.env.NODE_ENV": '"production"' },
  });
buildSync({ ...common, entryPoints: { serve: "preview/start.ts" }, platform: "node" });
const page = fs.readFileSync(path.join(root, "preview/page/index.html"), "utf8");
fs.writeFileSync(path.join(outdir, "index.html"), page);
fs.writeFileSync(path.join(outdir, "gridless.html"), page.replace("page.js", "gridless.js"));
fs.copyFileSync(require.resolve("@univerjs/preset-sheets-core/lib/index.css"), path.join(outdir, "univer.css"));
