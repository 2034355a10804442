import { once } from "node:events";
import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";
import { contentTypeOf } from "../src/cli/content-types";

// npm runs its scripts from the project's root.
export const ADDIN_FOLDER = path.resolve("dist");
export const OFFICE_JS_FOLDER = path.resolve("node_modules/@microsoft/office-js/dist");
const FOLDERS = { "/addin/": ADDIN_FOLDER, "/office/": OFFICE_JS_FOLDER, "/": path.resolve("preview/build") };

const CDN_SCRIPT = /<script src="https:[^"]*office\.js"><\/script>/;
const STAND_IN_SCRIPTS =
  "<script>parent.standIn.beforeOfficeJs(window)</script>" +
  '<script src="/office/office.js"></script>' +
  "<script>parent.standIn.afterOfficeJs(window)</script>";

/** Serves the preview on loopback. The shipped page is changed only as it is served, to load the local office.js. */
export async function servePreview(port: number): Promise<http.Server> {
  const server = http.createServer(async ({ url = "/" }, response) => {
    const route = url.split("?")[0].replace(/\/$/, "/index.html");
    const [prefix, folder] = Object.entries(FOLDERS).find(([start]) => route.startsWith(start)) ?? [];
    const file = path.join(folder ?? "", route.slice(prefix?.length));
    const isServed = folder && file.startsWith(folder + path.sep) && !route.includes("telemetry");
    const bytes = isServed && (await fs.readFile(file).catch(() => undefined));
    if (!bytes) return void response.writeHead(404).end();
    const body = route === "/addin/taskpane.html" ? String(bytes).replace(CDN_SCRIPT, STAND_IN_SCRIPTS) : bytes;
    response.writeHead(200, { "Content-Type": contentTypeOf(file), "Cache-Control": "no-cache" }).end(body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}
