// Runs `npm ci` unless node_modules already holds what the lock file asks for. Uses Node alone.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const { packages } = require("../package-lock.json");

function isInstalled([folder, { version, optional }]) {
  if (folder === "" || optional) return true;
  const manifest = path.join(root, folder, "package.json");
  return fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, "utf8")).version === version;
}

if (!Object.entries(packages).every(isInstalled)) {
  console.log("Installing packages. This takes a minute or two, once.");
  // --ignore-scripts skips our own `prepare` build: the caller builds next. A global install from git passes its
  // global setting on to `prepare`, where it must not hold.
  const command = "npm ci --include=dev --ignore-scripts --global=false --prefix .";
  const npm = spawnSync(command, { cwd: root, stdio: "inherit", shell: true });
  process.exitCode = npm.status ?? 1;
}
