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

// For a global install from git, npm links the command to its temporary clone, deletes that, and reports success.
const { npm_config_global: isGlobal, npm_config_install_links: copiesLinks } = process.env;
if (isGlobal === "true" && copiesLinks !== "true" && path.basename(root).startsWith("git-clone")) {
  console.error("To install LAB Sizer globally from git, add --install-links.");
  process.exitCode = 1;
} else if (!Object.entries(packages).every(isInstalled)) {
  console.log("Installing packages. This takes a minute or two, once.");
  // --ignore-scripts skips our own `prepare` build: the caller builds next. A global install from git passes its
  // global setting on to `prepare`, where it must not hold.
  const command = "npm ci --include=dev --ignore-scripts --global=false --prefix .";
  const npm = spawnSync(command, { cwd: root, stdio: "inherit", shell: true });
  process.exitCode = npm.status ?? 1;
}
