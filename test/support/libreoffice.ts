import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { workbookBytes } from "../../src/cli/xlsx/workbook";
import { findLibreOffice } from "./find-programs";

export const describeInLibreOffice = findLibreOffice() ? describe : describe.skip;

// A profile of its own keeps it clear of any LibreOffice that is open. One serves all the calls of a test file.
let profileFolder;
afterAll(() => profileFolder && fs.rmSync(profileFolder, { recursive: true }));

/** Each file as LibreOffice saves it again. */
export function savedAgain(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lab-sizer-calc-"));
  try {
    const names = files.map((_, index) => `${index}.xlsx`);
    files.forEach((bytes, index) => fs.writeFileSync(path.join(folder, names[index]), bytes));
    profileFolder ??= fs.mkdtempSync(path.join(os.tmpdir(), "lab-sizer-profile-"));
    const profile = `-env:UserInstallation=${pathToFileURL(profileFolder)}`;
    execFileSync(findLibreOffice(), [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", ...names], {
      cwd: folder,
      stdio: "ignore",
    });
    return names.map((name) => fs.readFileSync(path.join(folder, "saved", name)));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** No formula has a saved value, so whatever comes back was calculated. */
export function bytesWithoutValues(plans) {
  const bare = (cell) => (typeof cell === "object" ? { formula: cell.formula } : cell);
  return workbookBytes(plans.map((plan) => ({ ...plan, values: plan.values.map((row) => row.map(bare)) })));
}

/** For each workbook, given as its plans, the values of its first sheet. */
export async function recalculated(workbooks) {
  return savedAgain(await Promise.all(workbooks.map(bytesWithoutValues))).map(firstSheetOf);
}

export function firstSheetOf(bytes) {
  const parts = unzipSync(bytes);
  const elements = (part, tag) =>
    Array.from(new DOMParser().parseFromString(strFromU8(parts[part]), "text/xml").getElementsByTagName(tag));
  const strings = elements("xl/sharedStrings.xml", "si").map((element) => element.textContent);
  const rows = [];
  for (const cell of elements("xl/worksheets/sheet1.xml", "c")) {
    const text = cell.getElementsByTagName("v")[0]?.textContent ?? "";
    const [, letters, row] = /([A-Z]+)(\d+)/.exec(cell.getAttribute("r"));
    const type = cell.getAttribute("t") || "n";
    const value = text === "" ? "" : type === "s" ? strings[text] : type === "n" ? Number(text) : text;
    if (letters.length === 1) (rows[row - 1] ??= [])[letters.charCodeAt(0) - 65] = value;
  }
  return Array.from(rows, (row = []) => Array.from(row, (value = "") => value));
}
