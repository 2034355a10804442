import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import https from "node:https";
import { COMMAND, labSizer, useScratch } from "../support/cli";

const file = useScratch();

test("site writes the add-in with a manifest for its address, and keeps out of other people's folders", () => {
  const site = (url, out = file("site")) => labSizer("site", "--url", url, "--out", out);
  expect(site("https://addins.example.com/r&d").status).toBe(0);
  const urls = [...fs.readFileSync(file("site/manifest.xml"), "utf8").matchAll(/DefaultValue="(https:[^"]*)"/g)].map(
    ([, url]) => url,
  );
  expect(urls.length).toBeGreaterThan(8);
  expect(urls.filter((url) => !fs.existsSync(url.replace("https://addins.example.com/r&amp;d", file("site"))))).toEqual(
    [],
  );

  expect(site("https://other.example.com").status).toBe(0);
  expect(site("http://addins.example.com").stderr).toMatch(/must be a plain https:\/\/ address/);
  expect(site("https://addins.example.com", file()).stderr).toMatch(/holds other files/);
});

test("serve gives the add-in over HTTPS on loopback, and nothing outside its folder", async () => {
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0"], {
    env: { ...process.env, HOME: file(), USERPROFILE: file() },
  });
  try {
    const port = /localhost:(\d+)/.exec(String(await once(server.stdout, "data")))[1];
    const ca = fs.readFileSync(file(".lab-sizer/ca.crt"));
    async function get(path, method = "GET") {
      const [response] = await once(
        https.request({ host: "127.0.0.1", servername: "localhost", port, path, method, ca, agent: false }).end(),
        "response",
      );
      return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") };
    }
    expect(await get("/functions.json?x=1")).toMatchObject({
      status: 200,
      headers: { "content-type": "application/json", "access-control-allow-origin": "*" },
      body: fs.readFileSync("dist/functions.json", "utf8"),
    });
    expect((await get("/manifest.xml")).body).toContain(`https://localhost:${port}/taskpane.html`);
    for (const path of [
      "/../package.json",
      "/%2e%2e/package.json",
      "/assets/../../package.json",
      "/..\\package.json",
    ]) {
      expect([path, (await get(path)).status]).toEqual([path, 404]);
    }
    expect((await get("/taskpane.html", "PUT")).status).toBe(405);
    const second = labSizer(
      "serve",
      "--port",
      port,
      "--cert",
      file(".lab-sizer/localhost.crt"),
      "--key",
      file(".lab-sizer/localhost.key"),
    );
    expect([second.status, second.stderr]).toEqual([1, expect.stringMatching(/is in use/)]);
  } finally {
    server.kill();
  }
});
