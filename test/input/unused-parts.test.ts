// Only the parts of a workbook that a block needs are unpacked. Each expected cell is the one written above it.
import { strFromU8, unzipSync } from "fflate";
import { readWorkbook } from "../../src/input/files/workbook";
import { xlsx } from "../support/xlsx";

const SHEETS = { Log: [[1]], Data: [[20, 480]] };
const NAMES = { LAB_Duty: "Data!$A$1:$B$1", LAB_Outdoor: "Log!$A:$A" };
const [LOG, DATA] = ["xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml"];
const WORKBOOK_RELATIONS = "xl/_rels/workbook.xml.rels";
const DAMAGED = "<worksheet><sheetData><row></sheetData";
const OVERSIZED = " ".repeat(101 * 2 ** 20);

const opened = (parts, names = NAMES, sheets = SHEETS) => readWorkbook("own.xlsx", xlsx(sheets, names, parts));
const dutyOf = async (workbook) => (await (await workbook).named("LAB_Duty", "duty")).cells;
const plainPart = (path, names = NAMES) => strFromU8(unzipSync(xlsx(SHEETS, names))[path]);
const link = (kind, target, id = kind) =>
  `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}" Target="${target}"/>`;
const workbookLinks = (...links) => ({
  [WORKBOOK_RELATIONS]: plainPart(WORKBOOK_RELATIONS).replace("</Relationships>", `${links.join("")}$&`),
});

test.each([
  ["damaged", DAMAGED, /own.xlsx is damaged/],
  ["past the limit", OVERSIZED, /own.xlsx unpacks to more than the limit of 100 MB/],
])("a sheet that is %s matters only to a block on it", async (_, xml, message) => {
  const workbook = await opened({ [LOG]: xml });
  expect(await dutyOf(workbook)).toEqual([[20, 480]]);
  await expect(workbook.named("LAB_Outdoor", "outdoor")).rejects.toThrow(message);
  await expect(workbook.firstSheet("duty")).rejects.toThrow(message);
});

test("the limit is on all the sheets that are used together", async () => {
  const padded = (path) => plainPart(path) + OVERSIZED.slice(0, 51 * 2 ** 20);
  const workbook = await opened({ [LOG]: padded(LOG), [DATA]: padded(DATA) });
  expect(await dutyOf(workbook)).toEqual([[20, 480]]);
  await expect(workbook.named("LAB_Outdoor", "outdoor")).rejects.toThrow(/unpacks to more than the limit/);
});

test("a sheet that is larger than it declares is not read past that size", async () => {
  const bytes = xlsx(SHEETS, NAMES);
  // In the central directory, the unpacked size stands 22 bytes before the name.
  bytes.writeUInt32LE(40, bytes.lastIndexOf(DATA) - 22);
  await expect(dutyOf(readWorkbook("own.xlsx", bytes))).rejects.toThrow(/is damaged/);
});

test("the note names the other filled sheets, be they large or damaged", async () => {
  const sheets = { Empty: [], Data: [[20, 480]], Large: [], Broken: [], Blank: [], Small: [["a"]] };
  const parts = { "xl/worksheets/sheet3.xml": OVERSIZED, "xl/worksheets/sheet4.xml": DAMAGED };
  const { cells, notes } = await (await opened(parts, {}, sheets)).firstSheet("duty");
  expect(cells).toEqual([[20, 480]]);
  expect(notes).toEqual([expect.stringMatching(/"Data" of own.xlsx, and not from "Large", "Broken" or "Small"\.$/)]);
});

test("drawings, comments, pivot caches and the like are not read", async () => {
  const ofSheet = ["drawing", "comments", "pivotTable", "table"];
  const ofWorkbook = ["pivotCacheDefinition", "calcChain", "theme", "externalLink"];
  const parts = {
    ...workbookLinks(...ofWorkbook.map((kind) => link(kind, `${kind}.xml`))),
    "xl/worksheets/_rels/sheet2.xml.rels": `<Relationships>${ofSheet.map((kind) => link(kind, `../${kind}.xml`)).join("")}</Relationships>`,
    [DATA]: plainPart(DATA).replace("</worksheet>", '<drawing r:id="drawing"/>$&'),
    ...Object.fromEntries([...ofSheet, ...ofWorkbook].map((kind) => [`xl/${kind}.xml`, DAMAGED])),
  };
  expect(await dutyOf(opened(parts))).toEqual([[20, 480]]);
});

test("a name that points into another workbook is refused with that workbook's name", async () => {
  const names = { LAB_Duty: "[1]Data!$A$1:$B$1" };
  const parts = {
    ...workbookLinks(link("externalLink", "links/1.xml")),
    "xl/workbook.xml": plainPart("xl/workbook.xml", names).replace(
      "</sheets>",
      '$&<externalReferences><externalReference r:id="externalLink"/></externalReferences>',
    ),
    "xl/links/1.xml": DAMAGED,
    "xl/links/_rels/1.xml.rels": `<Relationships>${link("externalLinkPath", 'other.xlsx" TargetMode="External', "rId1")}</Relationships>`,
  };
  await expect(dutyOf(opened(parts, names))).rejects.toThrow(/LAB_Duty is .*other.xlsx.*; it must be one range/);
});

describe.each([
  ["a small", 3],
  ["a large", 20_000],
])("from %s table of shared text", (_, unused) => {
  const ITEMS = [
    ["<si><t>Šoštanj &amp; Črna</t></si>", "Šoštanj & Črna"],
    ["<si/>", ""],
    ['<si><r><t xml:space="preserve">Load </t></r><r><rPr><b/></rPr><t>(A)</t></r></si>', "Load (A)"],
    ["<!-- </si> --><si><t><![CDATA[a</si>b]]></t></si>", "a</si>b"],
    ["\n<si>\n<t>last</t>\n</si>", "last"],
  ];
  const withCells = (cells) =>
    opened(
      {
        ...workbookLinks(link("sharedStrings", "/xl/strings.xml")),
        "xl/strings.xml": `<?xml version="1.0"?><sst>${"<si><t>unused</t></si>".repeat(unused)}${ITEMS.map(([xml]) => xml).join("")}</sst>`,
        [DATA]: `<worksheet><sheetData>${cells.map((cell, row) => `<row><c r="A${row + 1}" ${cell}</c></row>`).join("")}</sheetData></worksheet>`,
      },
      { LAB_Duty: "Data!$A:$A" },
    );

  test("each cell gets its own, and other cells stay as they are", async () => {
    const order = [4, 0, 1, 3, 2, 0];
    const cells = [
      ...order.map((item) => `t="s"><v>${unused + item}</v>`),
      "><v>2</v>",
      't="inlineStr"><is><t xml:space="preserve"> 1 &lt; 2 </t></is>',
    ];
    expect((await dutyOf(withCells(cells))).flat()).toEqual([...order.map((item) => ITEMS[item][1]), 2, " 1 < 2 "]);
  });

  test("a formula with no saved value is still named", async () => {
    const cells = [`t="s"><v>${unused}</v>`, "><f>1+1</f>"];
    await expect(dutyOf(withCells(cells))).rejects.toThrow(/Data!A2: this formula has no saved value/);
  });
});
