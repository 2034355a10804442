import { DOMParser } from "@xmldom/xmldom";
import fs from "node:fs";
import { OfficeAddinManifest } from "office-addin-manifest";
import { version } from "../package.json";
import { EXCEL_API } from "../preview/host/bridge";

const xml = new DOMParser().parseFromString(fs.readFileSync("manifest.xml", "utf8"), "text/xml");
const all = (name) => Array.from(xml.getElementsByTagName(name));
const childNames = (element) => Array.from(element.childNodes).flatMap((node) => node.localName ?? []);
const having = (attribute) => all("*").filter((element) => element.hasAttribute(attribute));
const resource = (id) =>
  having("DefaultValue")
    .find((element) => element.getAttribute("id") === id)
    ?.getAttribute("DefaultValue");

test("Microsoft's reader accepts it, at the package's version", async () => {
  expect(await OfficeAddinManifest.readManifestFile("manifest.xml")).toMatchObject({
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
    version: `${version}.0`,
  });
});

test("elements are in the order of Microsoft's schema", () => {
  expect(childNames(xml.documentElement).join(" ")).toBe(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  );
  expect(childNames(all("VersionOverrides")[0])).toEqual(["Hosts", "Resources"]);
  expect(childNames(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(childNames(all("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  expect(childNames(all("DesktopFormFactor")[0])).toEqual(["GetStarted", "FunctionFile", "ExtensionPoint"]);
});

test("one long-lived runtime serves pane and formulas, under LAB, at the level that the stand-in enforces", () => {
  const pages = [
    all("Runtime")[0],
    all("FunctionFile")[0],
    ...["Page", "Action"].map((name) => all(name)[0].getElementsByTagName("SourceLocation")[0]),
  ];
  expect(pages.map((element) => element.getAttribute("resid"))).toEqual(Array(4).fill("Taskpane.Url"));
  expect([all("Runtime")[0].getAttribute("lifetime"), all("TaskpaneId")]).toEqual(["long", []]);
  expect(resource(all("Namespace")[0].getAttribute("resid"))).toBe("LAB");
  expect(all("Set").map((set) => `${set.getAttribute("Name")} ${set.getAttribute("MinVersion")}`)).toEqual([
    "SharedRuntime 1.1",
    `ExcelApi ${EXCEL_API}`,
  ]);
});

test("every resid resolves within its limits, and every URL is a built file, icons at their size", () => {
  const resids = having("resid").map((element) => element.getAttribute("resid"));
  expect(resids.filter((id) => id.length > 32 || !resource(id) || resource(id).length > 125)).toEqual([]);
  const urls = having("DefaultValue").flatMap((element) => /^http.*/.exec(element.getAttribute("DefaultValue")) ?? []);
  expect(urls.filter((url) => !fs.existsSync(url.replace("https://localhost:3000", "dist")))).toEqual([]);
  for (const size of [16, 32, 64, 80])
    expect(fs.readFileSync(`dist/assets/icon-${size}.png`).readUInt32BE(16)).toBe(size);
});

test("the page loads Microsoft's office.js, and then the formulas in a blocking script", () => {
  const scripts = fs.readFileSync("dist/taskpane.html", "utf8").match(/<script[^>]*>/g);
  expect(scripts).toEqual([
    '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js">',
    '<script src="functions.js">',
    expect.stringMatching(/defer.*taskpane\.js/),
  ]);
});
