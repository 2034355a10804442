// What a file holds besides its values. Each expected duty is by hand, over 480 min from 100 V to 125 V.
import { strToU8, zipSync } from "fflate";
import { readTextFile } from "../../src/input/files/text-file";
import { readWorkbook } from "../../src/input/files/workbook";
import { range } from "../support/range";
import { catalogueIn, dutyIn, fleetIn, loadsIn, mapOf, parametersIn } from "../support/readers";
import { xlsx } from "../support/xlsx";

const csv = (text) => readTextFile("duty", "own.csv", strToU8(text));
const opened = (sheets, names = {}) => readWorkbook("own.xlsx", xlsx(sheets, names));
const firstSheet = async (rows) => (await opened({ Data: rows })).firstSheet("duty");
const pairs = ({ periods }) => periods.map(({ amperes, minutes }) => [amperes, minutes]);
const merged = (text, ...merges) => Object.assign(range(text), { merges });

/** The text in a code page of one byte a letter. */
function encoded(text, label) {
  const letters = new TextDecoder(label).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

test.each([
  ["windows-1250", ["Šoštanj", "Črnomelj", "Žiri"]],
  ["windows-1250", ["Łódź", "Gdańsk", "Świnoujście"]],
  ["windows-1250", ["Přeštice", "Čebín", "Nošovice"]],
  ["windows-1250", ["Győr", "Hévíz", "Sajószöged"]],
  ["iso-8859-2", ["Śląsk", "Łódź", "Dąbrowa"]],
  ["windows-1251", ["Северная", "Южная", "Заречье"]],
  ["windows-1251", ["Київ", "Львів", "Запоріжжя"]],
  ["koi8-r", ["Северная", "Южная", "Заречье"]],
  ["ibm866", ["Северная", "Южная", "Заречье"]],
  ["windows-1252", ["Köln", "Gießen", "Würzburg"]],
  ["windows-1252", ["Genève", "Besançon", "Nîmes"]],
  ["windows-1252", ["Århus", "Tønder", "Næstved"]],
])("%s keeps the names %j, and is named unless it is the Western one", (label, names) => {
  const text = ["Name;Load (A)", ...names.map((name) => `${name};3,5`)].join("\r\n");
  const block = readTextFile("fleet", "own.csv", encoded(text, label));
  expect(fleetIn(block).rows.map(({ name }) => name)).toEqual(names);
  expect(block.notes.join().includes(label)).toBe(label !== "windows-1252");
});

test("an .ods file is called that, whatever its name", async () => {
  const bytes = zipSync({ mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet") }, { level: 0 });
  const advice = /OpenDocument file \(\.ods\).*Save it as \.xlsx or as CSV/;
  expect(() => readTextFile("duty", "own.ods", bytes)).toThrow(advice);
  await expect(readWorkbook("own.xlsx", bytes)).rejects.toThrow(advice);
});

test.each(["hidden", "veryHidden"])("a %s sheet is passed over, and the one that was read is named", async (state) => {
  const workbook = await opened({ Old: Object.assign([[1, 480]], { state }), Empty: [], New: [[20, 480]] });
  const block = await workbook.firstSheet("duty");
  expect(pairs(dutyIn(block))).toEqual([[20, 480]]);
  expect(block.notes).toEqual([
    expect.stringMatching(/from the sheet "New" of own.xlsx, and not from "Old" \(hidden\)/),
  ]);
});

describe("a merged cell", () => {
  const HEADER = "Name|Current (A)|Quantity|Start";

  test.each([
    ["stands in every row that it covers", merged(`${HEADER}; a|5|4|0; b|10||0; c|1||0`, "C2:C3"), [[61, 480]]],
    ["may be the load itself", merged(`${HEADER}; a|5|1|0; b||2|0`, "B2:B3"), [[15, 480]]],
    [
      "counts once in a row that is merely tall",
      merged(`${HEADER}; a|5|4|0; |`, "A2:A3", "B2:B3", "C2:C3"),
      [[20, 480]],
    ],
    [
      "spans the periods of a matrix",
      merged("Load|0-1 min|1-480 min; a|5|; b|40|", "B2:C2"),
      [
        [45, 1],
        [5, 479],
      ],
    ],
  ])("%s", async (_, rows, periods) => expect(pairs(loadsIn(await firstSheet(rows)))).toEqual(periods));

  test("reaches into a named range from above it", async () => {
    const workbook = await opened({ Data: merged("7|1; |479", "A1:A2") }, { LAB_Duty: "Data!$A$2:$B$2" });
    expect(pairs(dutyIn(await workbook.named("LAB_Duty", "duty")))).toEqual([[7, 479]]);
  });
});

test("a number format gives its unit", async () => {
  const rows = [
    ["Name", "Value", "Factor", "Start", "Duration"],
    ["a", { v: 0.5, format: '0.0 "kW"' }, { v: 0.8, format: "0%" }, 0, { v: 2, format: '0 "h"' }],
    ["b", "3 A", "", 0, { v: 150 / 86_400, format: "mm:ss" }],
  ];
  expect(pairs(loadsIn(await firstSheet(rows)))).toEqual([
    [7, 2.5],
    [4, 117.5],
    [0, 360],
  ]);
});

test.each([
  ["Duration (mm:ss)", 1.5],
  ["Duration [min:sec]", 1.5],
  ["Duration (h:mm)", 90],
])("1:30 under %s is %d min", (heading, minutes) => {
  expect(pairs(dutyIn(csv(`Current (A),${heading}\n5,1:30`)))).toEqual([[5, minutes]]);
});

test("names that look like numbers keep their spelling", async () => {
  const namesIn = (block) => fleetIn(block).rows.map(({ name }) => name);
  expect(namesIn(csv("Name,Load (A)\n1.10,3\n1.1,4\n007,5\n1E3,6"))).toEqual(["1.10", "1.1", "007", "1E3"]);
  const rows = [
    ["Name", "Load (A)"],
    ...[
      { v: 1.1, format: "0.00" },
      { v: 7, format: "000" },
    ].map((name) => [name, 3]),
  ];
  expect(namesIn(await firstSheet(rows))).toEqual(["1.10", "007"]);
  expect(catalogueIn(csv("Model,Capacity (Ah),Price\n2.50,250,130"))[0].model).toBe("2.50");
});

test.each([
  ["a duty", dutyIn, "Current (A),Duration (min)\n50,1\n3,83,479"],
  ["a load list", loadsIn, "Name,Value,Unit,Quantity\na,5,A,1\nb,2,5,A,4"],
  ["a catalogue", catalogueIn, "Capacity (Ah),Price\n100,91\n150,104,50"],
  ["a fleet", fleetIn, "Name,Load (A)\nNorth,3\nSouth,20,4"],
  ["the parameters", parametersIn, "Symbol,Value\nSL,20\nK_a,1,25"],
])("in %s, a row with more fields than the header is named", (_, read, text) => {
  expect(() => read(csv(text))).toThrow(/row 3, column \d: the row of .* has \d fields, and the header has \d/);
});

test("a fleet in another language goes by the map", () => {
  const block = csv("Asema,Kuorma,Akku,Laukaisu\nPohjoinen,3.5,300,60");
  expect(() => fleetIn(block)).toThrow(/add the map row "Asema=name"/);
  const map = mapOf(["Asema=name"], ["Kuorma=amperes"], ["Akku=capacity"], ["Laukaisu=I_R"]);
  const { continuousAmperes, installedAh, overrides } = fleetIn(block, map).rows[0].read();
  expect([continuousAmperes, installedAh, overrides.number("I_R")]).toEqual([3.5, 300, 60]);
});

test("one stray byte does not garble a file in UTF-8", () => {
  const bytes = Uint8Array.of(...strToU8("Name,Load (A)\nŠoštanj-Črna,3\nB"), 0xeb, ...strToU8("le,4"));
  expect(fleetIn(readTextFile("fleet", "own.csv", bytes)).rows[0].name).toBe("Šoštanj-Črna");
});

test("a row of totals is known wherever its label stands", () => {
  const matrix = "0-1 min,1-480 min,Load\n5,5,a\n40,,b\n45,5,Total";
  expect(pairs(loadsIn(csv(matrix)))).toEqual([
    [45, 1],
    [5, 479],
  ]);
  expect(pairs(loadsIn(csv("No.,Name,Current (A),Start\n1,a,5,0\n2,b,4,0\n3,Total,9,")))).toEqual([[9, 480]]);
});

test("a group's title over the headings does not change them", () => {
  const text = "Details,Values,,,\nName,Value,Unit,Factor,Start\na,500,W,1.2,0";
  expect(pairs(loadsIn(csv(text)))).toEqual([[6, 480]]);
});
