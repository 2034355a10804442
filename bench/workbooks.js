// The paper's small study as a workbook, alone or behind a large sheet that it does not use.
const fs = require("node:fs");
const { strToU8, zipSync } = require("fflate");
const { study } = require("./study");

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Ten years of hours in ten columns: 876,000 cells, no two alike. */
const logOf = (valueOf) =>
  Array.from({ length: 87_600 }, (_, row) => Array.from({ length: 10 }, (_, column) => valueOf(row * 10 + column)));

const UNUSED_SHEETS = {
  none: () => ({}),
  numbers: () => ({ Log: logOf((index) => index + ((index * 7919) % 1000) / 1000) }),
  text: () => ({ Log: logOf((index) => `Event ${index} at bay ${(index * 7919) % 1000}`) }),
};

/** Text is shared, as Excel saves it. The unused sheet comes first, so the study's text ends the shared table. */
function writeWorkbook(file, unused) {
  const [Parameters, Duty, Catalogue, Outdoor] = study();
  const used = { Parameters, Duty, Catalogue, Outdoor };
  const sheets = Object.entries({ ...UNUSED_SHEETS[unused](), ...used });
  const strings = [];
  const each = (items, xmlOf) => items.map(xmlOf).join("");
  const cellXml = (value, address) =>
    typeof value === "string"
      ? `<c r="${address}" t="s"><v>${strings.push(value) - 1}</v></c>`
      : `<c r="${address}"><v>${value}</v></c>`;
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${each(cells, (value, column) => cellXml(value, "ABCDEFGHIJ"[column] + (row + 1)))}</row>`;
  const relationsXml = (links) =>
    `<Relationships>${each(links, ([kind, target], index) => `<Relationship Id="rId${index}" Type="${RELATIONS}/${kind}" Target="${target}"/>`)}</Relationships>`;
  const tabs = each(sheets, ([name], index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index}"/>`);
  const names = each(Object.keys(used), (name) => `<definedName name="LAB_${name}">${name}!$A:$B</definedName>`);
  const parts = [
    ["_rels/.rels", relationsXml([["officeDocument", "xl/workbook.xml"]])],
    ["xl/workbook.xml", `<workbook><sheets>${tabs}</sheets><definedNames>${names}</definedNames></workbook>`],
    [
      "xl/_rels/workbook.xml.rels",
      relationsXml([...sheets.map(([name]) => ["worksheet", `${name}.xml`]), ["sharedStrings", "sharedStrings.xml"]]),
    ],
    ...sheets.map(([name, rows]) => [
      `xl/${name}.xml`,
      `<worksheet><sheetData>${each(rows, rowXml)}</sheetData></worksheet>`,
    ]),
    ["xl/sharedStrings.xml", `<sst>${each(strings, (text) => `<si><t>${text}</t></si>`)}</sst>`],
  ];
  fs.writeFileSync(file, zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)]))));
}

module.exports = { writeWorkbook };
