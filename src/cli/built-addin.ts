import fs from "node:fs";
import path from "node:path";
import { withFile } from "./files";

/** The address that manifest.xml is written for. */
const MANIFEST_BASE = "https://localhost:3000/";

export const MANIFEST = "manifest.xml";

/** Every file of the built add-in by its path, with a manifest for `baseUrl`, which ends in a slash. */
export function builtAddin(baseUrl: string): Map<string, Buffer> {
  const folder = path.join(__dirname, "..", "dist");
  const names = withFile("read", folder, () => fs.readdirSync(folder, { recursive: true, encoding: "utf8" }));
  const files = new Map<string, Buffer>();
  for (const name of names) {
    const file = path.join(folder, name);
    if (fs.lstatSync(file).isFile()) files.set(name.split(path.sep).join("/"), fs.readFileSync(file));
  }
  const escaped = baseUrl.replace(/&/g, "&amp;");
  return files.set(MANIFEST, Buffer.from(String(files.get(MANIFEST)).split(MANIFEST_BASE).join(escaped)));
}
