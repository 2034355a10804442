import { range } from "../support/range";
import { changed, checkStation, sizeStation, STATION, stationRows } from "../support/station";

const { duty, cases, feeders, batteries } = STATION;
const withRows = (table, text) => [...table, ...range(text)];
const unwired = duty.map((row) => row.map((cell) => ({ Yard: "A", "Relay room": "B" })[cell] ?? cell));

// Each message names its cell, and is the same for a check and for a sizing.
test.each([
  [
    "a feeder from nowhere",
    { feeders: changed(feeders, 4, { From: "Shed" }) },
    /^feeders row 5, column 2: nothing feeds "Shed"/,
  ],
  [
    "a misspelt battery under From",
    { feeders: changed(feeders, 1, { From: "Batery A" }) },
    /^feeders row 2, column 2: .*Did you mean "Battery A"/,
  ],
  [
    "a load on a board without a feeder",
    { feeders: feeders.toSpliced(4, 1) },
    /^duty row 3, column 6: nothing feeds "Yard", the board of "Heaters"/,
  ],
  ["a misspelt board", { duty: changed(duty, 2, { Board: "Yarrd" }) }, /^duty row 3, column 6: .*Did you mean "Yard"/],
  [
    "a misspelt second board",
    { duty: changed(duty, 4, { Board: "A, Bb" }) },
    /^duty row 5, column 6: nothing feeds "Bb"/,
  ],
  [
    "the same without feeders",
    { duty: changed(unwired, 4, { Board: "A, Bb" }), feeders: undefined },
    /^duty row 5, column 6: "Alarm" may be missing from a case: no case feeds its board "Bb"/,
  ],
  [
    "a board in no case",
    { feeders: undefined },
    /^duty row 3, column 6: "Heaters" runs in no case: no case feeds its board "Yard"/,
  ],
  [
    "an event in no case",
    { cases: cases.slice(0, 4) },
    /^duty row 7, column 7: "Bus trip" runs in no case: no case has its event "Bus fault"/,
  ],
  [
    "a misspelt second event",
    { duty: changed(duty, 5, { Event: "Line fault, Bus fualt" }) },
    /^duty row 6, column 7: .*Did you mean "Bus fault"/,
  ],
  [
    "a board and an event that never meet",
    { cases: changed(cases, 4, { Battery: "Battery B", Boards: "B" }) },
    /^duty row 7, column 7: "Bus trip" runs in no case: no case has both/,
  ],
  [
    "a misspelt event of a case",
    { cases: changed(cases, 1, { Events: "Line falt" }) },
    /^cases row 2, column 4: no load has the event "Line falt". Did you mean "Line fault"/,
  ],
  [
    "an unknown board of a case",
    { cases: changed(cases, 3, { Boards: "A + C" }) },
    /^cases row 4, column 3: no feeder leads to the board "A \+ C".*commas/,
  ],
  [
    "a case that its battery cannot feed",
    { cases: changed(cases, 1, { Boards: "B" }) },
    /^cases row 2, column 3: nothing feeds the board "B" from "Battery A".*A tie is closed only/,
  ],
  [
    "a case with no tie to close",
    { feeders: feeders.toSpliced(3, 1) },
    /^cases row 4, column 3: nothing feeds the board "B" from "Battery A"/,
  ],
  [
    "two batteries with no tie and no cases",
    { feeders: feeders.toSpliced(3, 1), cases: undefined },
    /^feeders row 3, column 2: .*each battery must feed all boards/,
  ],
  [
    "a board fed from both sides",
    { feeders: withRows(feeders, "Yard|B|30|6|C|16|10") },
    /^feeders row [57], column 2: this feeder closes a ring in the case "Tie closed, line fault"/,
  ],
  [
    "a second tie",
    { feeders: withRows(feeders, "A|B|30|35|gG|63|25") },
    /^feeders row \d, column 2: this feeder closes a ring/,
  ],
  [
    "a feeder twice",
    { feeders: [...feeders, feeders[4]] },
    /^feeders row 7, column 2: this feeder closes a ring.*"Parallel cables"/,
  ],
  [
    "a feeder back to a main board",
    { feeders: withRows(feeders, "B|Yard|30|6|C|16|10") },
    /^feeders row 7, column 2: this feeder closes a ring. "B" is a main board/,
  ],
  [
    "a feeder to itself",
    { feeders: withRows(feeders, "X|x|30|6|C|16|10") },
    /^feeders row 7, column 2: this feeder closes a ring/,
  ],
  [
    "a ring that no battery feeds",
    { feeders: withRows(feeders, "Z|X|3|6|C|16; X|Y|3|6|C|16; Y|X|3|6|C|16") },
    /^feeders row [89], column 2: this feeder closes a ring/,
  ],
  [
    "a board with a battery's name",
    { feeders: changed(feeders, 4, { Name: "Battery B" }) },
    /^feeders row 5, column 1: "Battery B" is a battery/,
  ],
  [
    "an unknown device",
    { feeders: changed(feeders, 4, { Device: "Z" }) },
    /^feeders row 5, column 5: the device "Z" is not known.*"Holds \(A\)"/,
  ],
  [
    "a device without a rating",
    { feeders: changed(feeders, 4, { "Rating (A)": "" }) },
    /^feeders row 5, column 6: the device "C" has no rating/,
  ],
  [
    "two ratings",
    { feeders: changed(feeders, 4, { Device: "C10" }) },
    /^feeders row 5, column 6: the rating is 16 A, but the device is "C10"/,
  ],
  [
    "a multiple for amperes",
    { feeders: changed(feeders, 4, { "Trips (A)": 15 }) },
    /^feeders row 5, column 8: .*not a multiple/,
  ],
  [
    "swapped figures",
    { feeders: changed(feeders, 4, { "Holds (A)": 200, "Trips (A)": 90 }) },
    /^feeders row 5, column 9: the device would hold 200 A and trip at 90 A/,
  ],
  [
    "amperes under kA",
    { feeders: changed(feeders, 4, { "Breaking capacity (kA)": 6000 }) },
    /^feeders row 5, column 7: the breaking capacity of "Yard" is 6000/,
  ],
  [
    "no length",
    { feeders: changed(feeders, 4, { "Length (m)": "" }) },
    /^feeders row 5, column 3: the length of "Yard" is blank/,
  ],
  ["a name alone", { feeders: withRows(feeders, "Spare") }, /^feeders row 7, column 2: "Spare" comes from nowhere/],
  [
    "a length with no unit",
    { feeders: feeders.with(0, feeders[0].with(2, "Length")) },
    /^feeders row 1, column 3: this heading states no unit/,
  ],
  [
    "a misspelt heading",
    { cases: cases.with(0, cases[0].with(3, "Evnts")) },
    /^cases row 1, column 4: "Evnts" is no heading.*"Evnts=event"/,
  ],
  [
    "a heading twice",
    { cases: changed(cases, 1, { Event: "Bus fault" }) },
    /^cases row 1, column 5: two columns stand for "Events"/,
  ],
  [
    "a missing column",
    { feeders: feeders.map((row) => row.toSpliced(1, 1)) },
    /^feeders row 1, column 1: it needs a column headed "From"/,
  ],
  [
    "a misspelt board under From, beside any battery",
    { feeders: range("Name|From|Length (m)|Section (mm²); Main|Battery|8|50; Yard|Mian|9|6"), cases: undefined },
    /^feeders row 3, column 2: nothing feeds "Mian"/,
  ],
  ["no header", { cases: cases.slice(1) }, /^cases: it needs a header.*"Name \| Battery/],
  ["no row", { cases: cases.slice(0, 1) }, /^cases: it lists no case/],
  [
    "two cases of one name",
    { cases: changed(cases, 2, { Name: "a ALONE" }) },
    /^cases row 3, column 1: two cases are named/,
  ],
  [
    "a case with no load",
    { duty: changed(changed(duty, 3, { Event: "Bus fault" }), 4, { Board: "A" }) },
    /^cases row 3, column 1: no load runs in the case "B alone"/,
  ],
  ["feeders without a load list", { duty: range("5|480") }, /^feeders: the duty is no load list/],
  [
    "boards without a load list",
    { duty: range("5|480"), feeders: undefined },
    /^cases row 2, column 3: no load has the board "A". The duty must be a load list/,
  ],
  [
    "boards under another heading",
    { duty: unwired.with(0, duty[0].with(5, "Panel")), feeders: undefined },
    /^cases row 2, column 3: .*"<heading>=board"/,
  ],
  [
    "51 cases",
    { cases: [cases[0], ...Array.from({ length: 51 }, (_, at) => [`C${at}`])] },
    /^cases: it has 51 rows; the limit is 50/,
  ],
  [
    "2001 feeders",
    { feeders: [feeders[0], ...Array(2001).fill(feeders[1])] },
    /^feeders: it has 2001 rows; the limit is 2000/,
  ],
])("%s", (_, given, message) => {
  expect(() => checkStation(given)).toThrow(message);
  expect(() => sizeStation(given)).toThrow(message);
});

test("a case's battery must be in the table of batteries", () =>
  expect(() => checkStation({ cases: changed(cases, 2, { Battery: "Battery BB" }) })).toThrow(
    /^cases row 3, column 2: the table of batteries has no "Battery BB". Did you mean "Battery B"/,
  ));

test.each([
  [
    "a battery in no case",
    { batteries: withRows(batteries, "Battery C|QX 300|55") },
    2,
    /^batteries row 4, column 1: "Battery C" cannot be judged: no case names it/,
  ],
  [
    "a continuous load",
    { batteries: changed(batteries, 1, { "Continuous load (A)": 9 }) },
    0,
    /cannot be shared among boards/,
  ],
  [
    "a case's room that is too cold",
    { cases: changed(cases, 2, { theta_min: -30 }) },
    1,
    /^cases row 3, column 5: theta_min is -30/,
  ],
  [
    "a load that starts after all its cases",
    { duty: changed(duty, 6, { Start: 300 }), cases: changed(cases, 4, { t_aut_max: 240 }) },
    0,
    /^duty row 7, column 1: "Bus trip" runs in no case: it starts at 300 min/,
  ],
])("%s gets no verdict", (_, given, row, message) =>
  expect(stationRows(given)[row]).toMatchObject({ values: {}, error: { message: expect.stringMatching(message) } }),
);

test.each([
  [
    "a tie that no case closes",
    { cases: [...cases.slice(0, 3), ["Bus", "Battery A", "A", "Bus fault"]] },
    /feeders row 4, column 1: No case uses the feeder to "B"/,
  ],
  [
    "a board that only runs with all",
    { duty: changed(unwired, 1, { Board: "Aa" }), feeders: undefined, cases: changed(cases, 4, { Boards: "" }) },
    /duty row 2, column 6: No case names the board "Aa"/,
  ],
  [
    "a load that starts after a case's outage",
    { duty: changed(duty, 3, { Start: 200 }), cases: changed(cases, 3, { t_aut_max: 120 }) },
    /ends before the start of "Relays B"/,
  ],
  ["a remark among the cases", { cases: withRows(cases, "Checked in May") }, /"Checked in May" has only a name/],
  [
    "a board that stands for both",
    {
      duty: changed(unwired, 4, { Board: "Beide" }),
      feeders: undefined,
      cases: changed(changed(cases, 3, { Boards: "Beide, A" }), 4, { Boards: "Beide, A" }),
    },
    /No case feeds all boards.*"A", "B" and "Beide"/,
  ],
  [
    "an event that stands for none",
    { duty: changed(duty, 1, { Event: "Normal" }), cases: changed(cases, 1, { Events: "Normal" }) },
    /lasts the whole outage has an event: "Relays A"/,
  ],
  [
    "a load at the last minute of a shorter outage",
    { duty: changed(duty, 7, { Start: 479 }), cases: changed(cases, 1, { t_aut_max: 600 }) },
    /ends with the study's outage.*"Closing coil"/,
  ],
  ["hours for minutes", { cases: changed(cases, 1, { t_aut_max: 8 }) }, /only 8 minutes/],
])("%s is a warning", (_, given, warning) => expect(checkStation(given)[0].warnings.join("\n")).toMatch(warning));

test("a fleet's rows are other substations, and are told so", () => {
  const fleet = range("Name|Continuous load (A)|Installed model|Cells; North|9|QX 300|55");
  const [north] = checkStation({ fleet, batteries: undefined });
  expect([north.cases, north.warnings.join()]).toEqual([
    undefined,
    expect.stringMatching(/cases and feeders were not used/),
  ]);
});

describe("as people type it", () => {
  const figures = (answers) =>
    answers.map((each) => [
      each.Q_need,
      each.verdict,
      each.feeders.map(({ I_max, I_min }) => [I_max.toFixed(6), I_min.toFixed(6)]),
    ]);
  const everyCell = (table, change) => table.map((row, at) => (at === 0 ? row : row.map(change)));
  const renamed = (names) => (cell) => names[cell] ?? cell;
  const numbered = renamed({ A: 1, B: 2, "A, B": "1; 2" });
  test.each([
    [
      "other letter case and spaces",
      {
        cases: everyCell(cases, (cell, column) => (column > 0 ? ` ${cell.toUpperCase().replace(", ", " ,")} ` : cell)),
      },
    ],
    [
      "dashes for blanks",
      { cases: changed(cases, 2, { Events: "–", t_aut_max: "-" }), duty: changed(duty, 1, { Event: "-" }) },
    ],
    [
      "boards that are numbers",
      {
        cases: everyCell(cases, numbered),
        feeders: everyCell(feeders, numbered),
        duty: duty.map((row) => row.with(5, numbered(row[5]))),
      },
    ],
    [
      "a comma in a board's name",
      {
        feeders: everyCell(feeders, renamed({ Yard: "Yard, north" })),
        duty: everyCell(duty, renamed({ Yard: "Yard, north" })),
      },
    ],
    [
      "names that objects have too",
      {
        feeders: everyCell(feeders, renamed({ Yard: "__proto__" })),
        duty: everyCell(duty, renamed({ Yard: "__proto__" })),
      },
    ],
    [
      "a title, other order, and a remark",
      { feeders: [["Cable schedule"], [], ...changed(feeders, 1, { Remarks: "new" }).map((row) => row.toReversed())] },
    ],
    [
      "feet and amperes",
      {
        feeders: feeders.map((row, at) =>
          row.with(2, at ? row[2] / 0.3048 : "Length (ft)").with(6, at ? row[6] * 1000 : "Breaking capacity [A]"),
        ),
      },
    ],
    [
      "a row of units",
      {
        feeders: [
          ...range("Name|From|Length|Section|Device|Rating|Breaking capacity; ||m|mm²||A|kA"),
          ...feeders.slice(1),
        ],
      },
    ],
    [
      "units in the cells",
      { feeders: changed(feeders, 4, { "Length (m)": "0,12 km", "Section (mm²)": "6 mm2", "Rating (A)": "16 A" }) },
    ],
    [
      "headings of their own, with the map",
      {
        duty: duty.with(0, duty[0].with(5, "Panel")),
        feeders: feeders.with(0, feeders[0].with(1, "Source")),
        map: [
          ["Panel", "board"],
          ["Source", "from"],
        ],
      },
    ],
    [
      "an event that sounds like a timing",
      {
        duty: everyCell(duty, renamed({ "Bus fault": "Random" })),
        cases: everyCell(cases, renamed({ "Bus fault": "Random" })),
      },
    ],
  ])("%s", (_, given) => expect(figures(checkStation(given))).toEqual(figures(checkStation())));
});

test.each(["A+B", "A / B", "A & B", "a and b", "Both", "ALL"])("without feeders too, %p is both boards", (both) => {
  const spelt = (table) => table.map((row) => row.map((cell) => (cell === "A, B" ? both : cell)));
  const needs = (given) => checkStation({ ...given, feeders: undefined }).map(({ Q_need }) => Q_need);
  expect(needs({ duty: spelt(unwired), cases: spelt(cases) })).toEqual(needs({ duty: unwired }));
});

test.each(["None", "n/a", "Always"])("a load with the event %p runs in every case", (Event) =>
  expect(checkStation({ duty: changed(duty, 1, { Event }) })).toEqual(checkStation()),
);

test("a sizing for three batteries names them", () =>
  expect(
    sizeStation({
      duty: unwired,
      feeders: undefined,
      cases: changed(cases, 1, { Battery: "Batery A" }),
    }).warnings.join(),
  ).toMatch(/3 batteries.*"Batery A"/));

test("2,000 feeders may hang one from the other", () => {
  const chain = Array.from({ length: 2000 }, (_, at) => [
    `F${at}`,
    at ? `F${at - 1}` : "Battery",
    0.1,
    300,
    "C",
    16,
    10,
  ]);
  const [{ feeders: found }] = checkStation({
    feeders: [feeders[0], ...chain],
    cases: undefined,
    duty: range("Name|Value|Unit|Start (min)|Board; a|5|A|0|F1999"),
  });
  // By hand: 400 m of 300 mm² have 24.04 mΩ.
  expect(found.at(-1).I_min).toBeCloseTo(94_050 / (74.8 + 24.04 * 1.1965), 6);
});
