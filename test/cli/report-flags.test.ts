import { strFromU8, unzipSync } from "fflate";
import fs from "node:fs";
import { labSizer, OWN_FILES, useScratch } from "../support/cli";

const file = useScratch();
const HEADER = "Revision,Date,Change,Made by,Checked by,Approved by\n";
const size = (...flags) => labSizer("size", ...OWN_FILES, "--out", file("report.xlsx"), "--force", ...flags);

function textsOf(...flags) {
  expect(size(...flags).status).toBe(0);
  const xml = strFromU8(unzipSync(fs.readFileSync(file("report.xlsx")))["xl/sharedStrings.xml"]);
  return [...xml.matchAll(/<t[^>]*>([^<]*)/g)].map(([, text]) => text);
}

test("the flags reach the report, and the annex comes only with its flag", () => {
  const revisions = file("r.csv", `${HEADER}01,31.01.2025,"First, for review",Mo,Cy,Al\n`);
  const flags =
    "--approved-by Ann --change Second --scope S1 --scope S2 --assumption A1 --assumption A2 --reference R1";
  const texts = textsOf(...flags.split(" "), "--revisions", revisions);
  const wanted = [
    "Ann",
    "Second",
    "S1",
    "S2",
    "A1",
    "A2",
    "R1",
    "01",
    "2025-01-31",
    "First, for review",
    "Mo",
    "Cy",
    "Al",
  ];
  expect(texts).toEqual(expect.arrayContaining(wanted));
  expect([texts, textsOf("--annex")].map((each) => each.includes("A1  Price list"))).toEqual([false, true]);
});

test("a revision replaces its own row of the file, in capitals or not, as in the pane", () => {
  const revisions = file("r.csv", `${HEADER}A,2025-01-31,First,M,C,A\nB,2025-02-28,Draft,M,C,A\n`);
  const texts = textsOf("--revisions", revisions, "--revision", "b", "--change", "Final");
  expect(["First", "Draft", "Final"].filter((change) => texts.includes(change))).toEqual(["First", "Final"]);
});

test.each([
  ["A,2025-01-31,First,M,C,A", /it has no header. Its header must be "Revision,Date,Change/],
  ["Revision,Date,Change\nA,2025-01-31,First", /no column "Made by"/],
  [`${HEADER}A,01/02/2025,First,M,C,A`, /row 2, column 2: the date is "01\/02\/2025", which can mean two days/],
  [`${HEADER}A,2025-02-30,First,M,C,A`, /the date is "2025-02-30". Write it as/],
  [`${HEADER},2025-01-31,First,M,C,A`, /names no revision/],
  [`${HEADER}A,2025-01-31,First, for review,M,C,Al`, /"Al" stands under no heading/],
  [HEADER + "A,2025-01-31,First,M,C,A\n".repeat(31), /31 revisions; the limit is 30/],
])("a bad file of revisions is refused: %#", (content, message) => {
  const { status, stderr } = size("--revisions", file("r.csv", content));
  expect([status, stderr, fs.existsSync(file("report.xlsx"))]).toEqual([1, expect.stringMatching(message), false]);
});

test("--out does not replace the file of revisions", () => {
  const { status, stderr } = size("--revisions", file("report.xlsx", HEADER));
  expect([status, stderr, fs.readFileSync(file("report.xlsx"), "utf8")]).toEqual([
    1,
    expect.stringMatching(/is an input/),
    HEADER,
  ]);
});
