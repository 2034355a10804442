// The six guards, on words that the vocabulary does not have. Every expected value is by hand.
import fc from "fast-check";
import { errorOf, useAddin } from "../support/addin";
import { closely, mapRows, range } from "../support/range";
import { answerFor, checkFor, OWN, sizeFor, surveyFor } from "../support/study";
import { readingText } from "../../src/output/reading";

const LAB = useAddin();
const LIST = "Name|Current (A)|Start|Duration";
const doubtsOf = (table, text, { map = [], parameters = {} } = {}) =>
  surveyFor(OWN, parameters, { [table]: range(text), map })[table].proposal.doubts.map(({ subject }) => subject);

describe.each([[""], [0]])("over 480 min at 100 V, with blanks as %p", (blank) => {
  const duty = (loads, map = "") => LAB.DUTYCYCLE(range(loads, blank), 480, 100, 125, mapRows(map));

  describe("columns", () => {
    test.each([
      "Devices",
      "Consumers",
      "Equipment",
      "Panel",
      "Feeder",
      "Poles",
      "Cycles",
      "Verbraucher",
      "Devices per fuse",
      "Fuse qty",
    ])("counts under %s are asked about", (heading) => {
      const loads = `Name|Current (A)|${heading}; a|0.5|12; b|2|3; c|1|1`;
      expect(errorOf(() => duty(loads))).toContain(`"${heading}"`);
      expect(duty(loads, `${heading}=quantity`)).toEqual([[13, 480, ""]]);
    });

    test.each([
      ["Item|Description|Current (A); 10|a|5; 20|b|3; 30|c|1"],
      ["Item|Description|Current (A); 1|a|5; 2|b|2; 3|c|1; 5|d|1"],
      ["No.|Name|Current (A); 1|a|5; 2|b|2; 5|c|1; 7|d|1"],
      ["Item|Description|Current (A); 1.1|a|5; 1.2|b|3; 2.1|c|1"],
      ["Name|Current (A)|Panel; a|5|1; b|3|1; c|1|2"],
      ["Name|Current (A)|Way; a|5|1; b|3|3; c|1|4"],
      ["Name|Current (A)|Panel no.; a|5|7; b|3|3; c|1|12"],
      ["Name|Current (A)|Device; a|5|4711; b|3|2034; c|1|880"],
      ["Name|Current (A)|Device voltage; a|5|48; b|3|24; c|1|48"],
      // 1.0.0 read these.
      [`${LIST}|Status|Rev; a|5|0||Existing|2; b|3|0||New|0; c|1|0||New|3`],
      [`${LIST}|Tila|Versio; a|5|0||vanha|0; b|3|0||uusi|1; c|1|0||vanha|1`],
    ])("%s only labels its rows", (loads) => expect(duty(loads)).toEqual([[9, 480, ""]]));

    test.each([
      ["Devices|Name|Current (A); 2|a|1; 12|b|0.5; 24|c|0.25", "Devices"],
      ["Consumers|Name|Current (A); 2|a|1; 4|b|1.5; 6|c|1", "Consumers"],
      ["No.|Name|Current (A); 1|a|2; 4|b|1.5; 12|c|0.5", "No."],
      ["Name|Current (A)|Q; a|1|2; b|0.5|12; c|0.25|24", "Q"],
      ["Name|Current (A)|K; a|2|1.5; b|5|1.2; c|4|1.25", "K"],
    ])("%s may be counts, though they rise or their heading is a symbol", (loads, heading) => {
      expect(errorOf(() => duty(loads))).toContain(`"${heading}"`);
      expect(duty(loads, `${heading}=${heading === "K" ? "factor" : "quantity"}`)).toEqual([[14, 480, ""]]);
    });

    test.each([
      ["Name|Current (A)|Loppu; a|5; b|10|3", "Loppu=end", "15|180|; 5|300"],
      ["Name|Current (A)|Alku|Duration (h); a|5|0|8; b|10|7|1", "Alku=start", "5|420|; 15|60"],
      ["Name|Current (A)|Start|Duration (h); a|5|0|8; b|10|7|1", "", "5|420|; 15|60"],
    ])("the starts or ends of %s may be hours", (loads, map, want) => {
      expect(errorOf(() => duty(loads, map))).toContain('"unit of time=hours"');
      expect(duty(loads, [map, "unit of time=hours"].filter(Boolean).join(";"))).toEqual(range(want));
    });

    test.each(["10+2", "2x6"])("%s under an unknown heading is no label", (count) =>
      expect(errorOf(() => duty(`Name|Current (A)|Kentät; a|0.5|${count}; b|1|3+1`))).toContain(`"${count}"`),
    );

    test.each([
      ["Name|Power (W)|Total (W); a|40|800; b|100|300", '"Total (W)=watts"'],
      ["No.|Name|Current (A); 6|a|1; 12|b|1; 20|c|1", '"No.=quantity"'],
      ["Name|Current (A)|Qty|Uren; a|1|16|8; b|10|2|4", '"Uren=duration"'],
    ])("the first advice for %s is %s", (loads, row) => expect(errorOf(() => duty(loads))).toContain(`map row ${row}`));

    test("a quantity does not turn numbered periods into loads unasked", () => {
      const periods = "Period|Current (A)|Qty|Duration (min); 1|20|2|1; 2|5|1|479";
      expect(errorOf(() => duty(periods))).toMatch(/numbered as periods.*"Qty"/);
      expect(duty(periods, "rows=periods")).toEqual(range("40|1|; 5|479"));
    });

    test("a word is harmless on a brief load if a standing one has it too, and a question if not", () => {
      expect(duty(`${LIST}|Tila; a|5|0||vanha; b|3|0||uusi; c|60|0|1|uusi`)).toEqual(range("68|1|; 8|479"));
      expect(errorOf(() => duty(`${LIST}|Tila; a|5|0||vanha; b|3|0||vanha; c|60|0|1|uusi`))).toContain('"uusi" sets');
    });

    test("a heading that merely holds a word for a time cuts no load short", () => {
      expect(errorOf(() => duty("Name|Current (A)|Test duration (min); a|5|30; b|3|30"))).toMatch(/only partly known/);
      expect(duty("Name|Current (A)|Supply duration (min); a|5|480; b|3|30")).toEqual(range("8|30|; 5|450"));
    });

    test.each([
      ["Name|Current (A)|Timmar; a|5; b|10|3", "Timmar=duration", "Timmar=hours"],
      ["Name|Current (A)|Duration; a|5|8; b|10|3", "", "Duration=hours"],
    ])("the times of %s may be hours", (loads, map, answer) => {
      expect(errorOf(() => duty(loads, map))).toContain(`"${answer}"`);
      expect(duty(loads, answer)).toEqual(range("15|180|; 5|300"));
    });
  });

  describe("totals", () => {
    test.each([
      ["Name|Current (A); a|2; b|4; Average-value meter|3", 9],
      ["Name|Current (A); a|2; b|4; Sum pump|5", 11],
      ["Name|Current (A); a|2; b|4; Total load|6", 6],
      ["Name|Current (A); a|2; b|4; Total continuous load|6", 6],
      ["Name|Qty|Power (W)|Total (kW); a|2|100|0.2; b|3|100|0.3; Total|5||0.5", 5],
      ["Name|Qty|Power (W); a|2|100; b|3|100; Total||500", 5],
    ])("%s draws %d A", (loads, amperes) => expect(duty(loads)).toEqual(closely([[amperes, 480, ""]])));

    test.each([
      ["Name|Current (A); a|2; b|4; Sum pump|6", /"Sum pump" was counted/],
      ["Name|Current (A); a|2; b|4; Total load = 16 A", /"Total load = 16 A" .* may be a total/],
      ["Name|Current (A)|Duration (min); a|20|60; b|5|60; Total outage|25|120", /"Total outage" was counted/],
      ["Name|Current (A); a|2; b|4; Mean|3", /"Mean" does not add up/],
      [
        "Name|Qty|Current (A)|Total (A); a|2|1|2; b|3|1|3; Total|||50",
        /it is 50 under "Total \(A\)", but the loads add up to 5/,
      ],
      ["Name|Current (A)|Duration (min); a|2|240; b|4|240; Total|80|480", /"Total" does not add up/],
    ])("%s is a doubt", (loads, message) => expect(errorOf(() => duty(loads))).toMatch(message));

    test("the map keeps a row that adds up, or leaves it out", () => {
      const loads = "Name|Current (A); a|2; b|4; Sum pump|6";
      expect(errorOf(() => duty(loads))).toContain('map row "Sum pump=total" or');
      expect([duty(loads, "Sum pump=ignore")[0][0], duty(loads, "Sum pump=total")[0][0]]).toEqual([12, 6]);
    });
  });

  describe("names and remarks", () => {
    test.each([
      "12 x Releet",
      "Releet ×12",
      "Releet (12)",
      "Releet [12]",
      "12*Rele",
      "12no. releet",
      "12-off releet",
      "12 trip coils",
      "12 Motoren Trenner",
      "12 relettä",
      "Releet, 12 yksikköä",
      "Releet 12 kpl",
      "Rele K1 x12",
      "Rele SEL-351 x 12",
      "RELE 7SJ62 X 12",
    ])("%s needs its quantity", (name) => {
      expect(errorOf(() => duty(`Name|Current (A); ${name}|0.5`))).toContain("looks like a count of 12");
      expect(duty(`Name|Current (A)|Qty; ${name}|0.5|12`)).toEqual([[6, 480, ""]]);
    });

    test.each([
      "Bay 3 relays",
      "48 V converter",
      "87T relay",
      "86 lockout relay",
      "24 port switch",
      "3-phase inverter",
      "Feeder 12",
      "12 x 0.5 A lamps",
      "Lighting (8 h)",
      "Pump, 2 x 2.5 mm²",
      "Pump, NYY 3 x 4",
      "Pump, NYY-J3 x 2.5",
      "Kaappi A1 X2",
    ])("%s is only a name", (name) => expect(duty(`Name|Current (A); ${name}|6`)).toEqual([[6, 480, ""]]));

    test("a time in a name must be the row's", () => {
      expect(errorOf(() => duty(`${LIST}; a|5; Valot (3 h)|10|0|3`))).toMatch(/"Valot \(3 h\)" speaks of a time/);
      expect(duty(`${LIST}; a|5; Valot (3 h)|10|0|180`)).toEqual(range("15|180|; 5|300"));
    });

    test("a percentage in a remark must be the row's factor", () => {
      expect(errorOf(() => duty("Name|Current (A)|Remarks; a|8|lisää 25 %"))).toMatch(/"25 %".*percentage/);
      expect(duty("Name|Current (A)|Factor|Remarks; a|8|1.25|lisää 25 %")).toEqual([[10, 480, ""]]);
    });
  });

  describe.each(["Tag", "Location", "Board", "Circuit", "Manufacturer"])("a label under %s", (heading) => {
    const list = (label) => `Name|Current (A)|Start|${heading}; a|0.5|0|${label}; b|2|0|K2`;

    test.each(["12 pcs", "12 Stk.", "(12 off)", "12 x", "×12", "Qty: 12"])("%s needs its quantity", (label) => {
      expect(errorOf(() => duty(list(label)))).toContain("looks like a count of 12");
      expect(duty(`Name|Current (A)|Qty|${heading}; a|0.5|12|${label}`)).toEqual([[6, 480, ""]]);
      expect(duty(list(label), `${label}=ignore`)).toEqual([[2.5, 480, ""]]);
    });

    test.each(["x12", "12x", "K1 x12", "K1-K12 (12 pcs)"])("%s may be a code, so it only warns", (label) => {
      expect(doubtsOf("duty", list(label))).toEqual([label]);
      expect(duty(list(label))).toEqual([[2.5, 480, ""]]);
    });

    test.each(["X4", "-X4", "52X", "K4", "Bay 3", "Panel (4)", "SEL-351", "7SJ62", "Box 4", "No. 4"])(
      "%s is only a label",
      (label) => expect(doubtsOf("duty", list(label))).toEqual([]),
    );
  });

  test.each([
    ["Event", ""],
    ["No.", ""],
    ["KKS", "KKS=tag"],
    ["Kisko", "Kisko=board"],
  ])("a count under %s is doubted too, with the map %p", (heading, map) =>
    expect(errorOf(() => duty(`Name|Current (A)|Start|${heading}; a|0.5|0|×12; b|2|0|K2`, map))).toContain(
      "looks like a count of 12",
    ),
  );

  test("a multiple of fuses, or in the label of a period, counts no loads", () => {
    expect(doubtsOf("duty", "Name|Current (A)|Start|Fuse; a|0.5|0|2 x 10 A; b|2|0|2 x")).toEqual([]);
    expect(doubtsOf("duty", "Period|Current (A)|Duration (min)|Tag; 1|5|60|2 x; 2|2|420|K2")).toEqual([]);
  });

  test("a title or a footnote alone makes no formula refuse", () =>
    expect(duty(`Asemalla on 12 kenttää; ${LIST}; a|5; * lisää 25 %`)).toEqual([[5, 480, ""]]));

  test("many loads above the header are one question, which offers to ignore none", () => {
    const refusal = errorOf(() => duty(`a|5 A; b|3 A; c|2 A; ${LIST}; d|1`));
    expect([/3 lines that look like loads/.test(refusal), refusal.includes("=ignore")]).toEqual([true, false]);
  });
});

describe("titles and notes", () => {
  test.each([
    ["Asemalla on 12 kenttää", "12 kenttää"],
    ["Gilt je Feld (6 Felder)", "6 Felder"],
    ["Kenttiä|12", "Kenttiä: 12"],
    ["Kerroin 1,2", "Kerroin 1,2"],
    ["Tartalék 15%", "15%"],
    ["Minden x2", "x2"],
    ["A 12-bay station", "12-bay"],
    ["Valvomo ottaa 3 A", "3 A"],
  ])("%s is a doubt until the map settles it", (title, subject) => {
    expect(doubtsOf("duty", `${title}; ${LIST}; a|5`)).toEqual([subject]);
    expect(doubtsOf("duty", `${title}; ${LIST}; a|5`, { map: [[subject, "ignore"]] })).toEqual([]);
  });

  test.each([
    "Substation 7 DC load list",
    "110/20 kV, 110 V DC, 8 hour duty",
    "Table 4.2",
    "Rev 3, 12 March 2024",
    "Page 1 of 2",
    "To IEEE 485-2020",
  ])("%s is only listed", (title) => {
    const { proposal } = surveyFor(OWN, {}, { duty: range(`${title}; ${LIST}|Fuse (A); a|5|||6`) }).duty;
    expect([proposal.doubts, readingText(proposal).split("Not read: ")[1]]).toEqual([[], `"Fuse (A)", "${title}".`]);
  });

  test.each([
    ["Add 10% spare", "10%"],
    ["Reserve 20 Prozent", "20 Prozent"],
    ["Spare (5 A)", "5 A"],
  ])("the last line %s is a doubt, though a spare way needs no value", (line, subject) => {
    expect(doubtsOf("duty", `${LIST}; a|5; ${line}; Spare way 12`)).toEqual([subject]);
    expect(LAB.DUTYCYCLE(range(`${LIST}; a|5; ${line}`), 480, 100, 125)).toEqual([[5, 480, ""]]);
  });

  test("a number before one device's name is a doubt, though it stops no formula", () =>
    expect(doubtsOf("duty", `${LIST}; 24 port switch|5`)).toEqual(["24 port switch"]));

  test.each([
    ["Name|Current (A) x 12 kenttää; a|0.5", "x 12 kenttää"],
    ["Name|Current (A)|Remarks; Motor|5|inrush 30 A", "30 A"],
    [`${LIST}; a|2|0|; b|20|0|2; c|5|0|0.5`, "Duration"],
    ["Name|Current (A); a|2; b|4; c|1; Razem|7", "Razem"],
  ])("%s is a doubt that stops no formula", (loads, subject) => {
    expect(doubtsOf("duty", loads)).toContain(subject);
    expect(LAB.DUTYCYCLE(range(loads), 480, 100, 125).length).toBeGreaterThan(0);
  });

  test("the map leaves out a total in any language", () =>
    expect(LAB.DUTYCYCLE(range("Name|Current (A); a|2; b|4; Razem|6"), 480, 100, 125, mapRows("Razem=total"))).toEqual([
      [6, 480, ""],
    ]));

  test.each([
    ["duty", `${LIST}; a|5; Spare capacity: 0.25`, "Spare capacity: 0.25"],
    ["curve", "End voltage|1 min|1 h|10 h; 1.8|100|50|10; Data at 35 °C", "Data at 35 °C"],
  ])("the last line of the %s is listed", (table, text, line) =>
    expect(readingText(surveyFor(OWN, {}, { [table]: range(text) })[table].proposal)).toContain(`"${line}"`),
  );

  test("a group's count is still asked about once its heading is ignored", () => {
    const map = [["Kentät (6 kenttää)", "ignore"]];
    expect(doubtsOf("duty", `${LIST}; a|5; Kentät (6 kenttää); b|1`, { map })).toEqual(["6 kenttää"]);
  });

  test("a maker's footnote or remark that derates is a doubt, and its data lines are none", () => {
    const table = "Model|Ah|End voltage|1 min|1 h|10 h|Remarks; 4 OPzS 200|200|1.8|175|98|20";
    expect(doubtsOf("curve", `${table}; Kertaa 0,85 kestovarauksessa`)).toEqual(["0,85 kestovarauksessa"]);
    expect(doubtsOf("curve", `${table}|vähennä 10 %`)).toEqual(["Remarks"]);
    expect(doubtsOf("curve", `4 OPzS 200; Specific gravity 1.24; Weight|17; ${table}`)).toEqual([]);
  });
});

describe("a tenfold slip", () => {
  // Amperes of 100 Ah. The first is the OPzV2-200 of Ritar, halved. The others are invented after fast cells.
  const CELLS = [
    [
      [10, 105.6],
      [15, 94.3],
      [30, 71.2],
      [60, 50],
      [120, 33],
      [180, 25],
      [300, 17],
      [480, 11.9],
      [600, 10],
    ],
    [
      [1, 100],
      [60, 50],
      [600, 10],
    ],
    [
      [1, 900],
      [5, 480],
      [15, 230],
      [30, 130],
      [60, 71],
      [480, 12],
    ],
    [
      [1, 950],
      [30, 135],
      [60, 72],
      [600, 10],
    ],
    [
      [1, 700],
      [60, 66],
      [480, 12.3],
    ],
  ];
  const ktTable = (rates, map = "") =>
    LAB.KTTABLE(
      [
        ["End voltage", ...rates.map(([minutes]) => `${minutes} min`)],
        [1.8, ...rates.map(([, amperes]) => amperes)],
      ],
      100,
      1.8,
      null,
      mapRows(map),
    );

  test.each(CELLS.map((rates) => [rates]))("is not seen in the sound cell %j", (rates) =>
    expect(ktTable(rates)).toEqual(closely(rates.map(([minutes, amperes]) => [minutes, 100 / amperes]))),
  );

  test("is refused in any one value", () => {
    const slipped = fc.constantFrom(...CELLS).chain((rates) =>
      fc.tuple(fc.nat(rates.length - 1), fc.constantFrom(10, 0.1)).map(([at, by]) => ({
        at,
        by,
        rates: rates.map(([minutes, amperes], index) => [minutes, index === at ? amperes * by : amperes]),
      })),
    );
    // A fast cell's first value, a tenth as large, is that of a slow cell. It errs on the large side.
    const isTelling = ({ at, by, rates }) => !(at === 0 && by < 1 && rates[0][1] >= rates[1][1]);
    fc.assert(
      fc.property(
        slipped.filter(isTelling),
        ({ rates }) => void expect(errorOf(() => ktTable(rates))).toMatch(/^#VALUE! datasheet row 2/),
      ),
      { seed: 10, numRuns: 200 },
    );
  });

  test("in a row that is not used stops no formula, and the map accepts it", () => {
    const table = range("Model|Ah|End voltage|1 min|1 h|10 h; A|100|1.8|1000|50|10; B|200|1.8|200|100|20");
    expect(LAB.KTTABLE(table, 200, 1.8, "B")[0]).toEqual([1, 1]);
    expect(LAB.KTTABLE(table, 100, 1.8, "A", mapRows("1000 at 1 min=ignore"))[0]).toEqual([1, 0.1]);
  });

  test("is refused in a table of Kt", () =>
    expect(errorOf(() => LAB.QNEED([[10, 60]], 0, 1, 1, 1, range("1|0.1; 30|1.5; 60|2; 600|10")))).toMatch(
      /slipped decimal/,
    ));
});

describe("the kind of cell", () => {
  const table = (title) => `${title}; End voltage|1 min|1 h|10 h; 1.8|100|50|10`;

  test.each([
    ["AGM blocks", "vented", ["AGM"]],
    ["Valve regulated", "vrla", []],
    ["Flooded cells", "vrla", ["Flooded"]],
    ["Vented cells that replace VRLA", "vented", []],
  ])("%s, in a study of %s cells", (title, type, doubts) =>
    expect(doubtsOf("curve", table(title), { parameters: { type } })).toEqual(doubts),
  );

  test("a row of batteries is held to its own type", () => {
    const curve = [["Gel range"], ...OWN.curve];
    const rows = checkFor(range("Name|Model|Cells|type; a|Demo 300|106|vrla; b|Demo 300|106|"), OWN, {}, { curve });
    expect(rows.map(({ warnings }) => /^Unconfirmed.*"Gel"/.test(warnings[0]))).toEqual([false, true]);
  });

  test.each([
    "Model|Capacity (Ah)|Price; Oak 12V300|300|900; Oak 12 V 400|400|1100",
    "Model|Voltage|Capacity (Ah)|Price; Oak 3|12|300|900; Oak 4|12|400|1100",
    "Model|Cells per block|Capacity (Ah)|Price; Oak 3|6|300|900; Oak 4|6|400|1100",
    "Type|Cells|C10 (Ah)|Price; Oak 3|6|300|900; Oak 4|6|400|1100",
    "Model|Capacity (Ah)|Price; Oak 12 Volt 300|300|900; Oak 12-volt 400|400|1100",
    "12 V monoblocs; Model|Capacity (Ah)|Price; Oak 3|300|900; Oak 4|400|1100",
  ])("the blocks of %s set cells_per_unit, or refuse another", (text) => {
    const blocks = { catalogue: range(text), curve: [[1.8]] };
    // From 188 V / 1.8 V to 255 V / 2.35 V, only 108 cells are whole blocks of six.
    expect(sizeFor(OWN, { Udc_max: 255 }, blocks).n_c).toBe(108);
    expect(() => sizeFor(OWN, { cells_per_unit: 1 }, blocks)).toThrow(/catalogue is of 12 V blocks of 6 cells/);
  });
});

describe("other tables", () => {
  test("a price list takes its capacities from the maker's table", () => {
    const catalogue = range("Model|Price; Demo 200|115; Demo 300|148");
    expect(answerFor(OWN, {}, { catalogue })).toMatchObject({ model: "Demo 300", Q_c: 300, C_purchase: 106 * 148 });
    expect(() => answerFor(OWN, {}, { catalogue: range("Model|Price; Demo 900|1") })).toThrow(
      /no rating for "Demo 900"/,
    );
  });

  test.each(["Item|Designation", "Art.-Nr.|Typ", "Part no.|Type"])("under %s, the name is the model", (headings) => {
    const catalogue = range(
      `${headings}|Capacity (Ah)|Price|Cells; 7001|Demo 200|200|115|106; 7002|Demo 300|300|148|106`,
    );
    expect(answerFor(OWN, {}, { catalogue }).model).toBe("Demo 300");
  });

  test("in a maker's table, a part number after the model does not replace it", () => {
    const table = range("Type|Part no.|Ah|End voltage|1 h|10 h; A|7001|100|1.8|50|10; B|7002|200|1.8|80|20");
    expect(LAB.KTTABLE(table, 200, 1.8, "B")).toEqual(range("60|2.5; 600|10"));
  });

  test("a type that is the same in every row does not name the models", () => {
    const catalogue = range("Model no.|Type|Capacity (Ah)|Price; Demo 200|Vented|200|115; Demo 300|Vented|300|148");
    expect(answerFor(OWN, {}, { catalogue }).model).toBe("Demo 300");
  });

  test.each([
    ["C100 (Ah)", 1],
    ["Capacity (Ah) at 120 h", 1],
    ["C10 (Ah)", 0],
  ])("a catalogue's %s gives %d doubt", (heading, count) =>
    expect(doubtsOf("catalogue", `Model|${heading}|Price; Sol|280|115`)).toHaveLength(count),
  );

  test("a test of 110 on 150 Ah may be in Ah", () => {
    const table = (tested) => `Name|Capacity (Ah)|Commissioned|Test year|Tested; a|150|2016|2026|${tested}`;
    expect([110, 95].map((tested) => doubtsOf("batteries", table(tested)))).toEqual([["Tested"], []]);
  });

  test("a test in Ah is that of all strings", () => {
    const batteries = range("Name|Capacity (Ah)|Strings|Commissioned|Test year|Tested (Ah); a|200|2|2020|2026|360");
    expect(checkFor(batteries, OWN, { year: 2026 })[0].capacity_today).toBeCloseTo(0.9, 9);
  });

  test("readings that never pass 60 may still be °F", () => {
    // 35 ± 22 °F: a mean of 1.67 °C.
    const outdoor = [
      ["Temp"],
      ...Array.from({ length: 365 }, (_, day) => [Math.round(3499 + 2200 * Math.sin((2 * Math.PI * day) / 365)) / 100]),
    ];
    const read = (map) => surveyFor(OWN, {}, { outdoor, map }).outdoor;
    expect(read([]).proposal.doubts[0].choices[0]).toBe("fahrenheit");
    expect(read([["Temp", "fahrenheit"]]).value.year.mean).toBeCloseTo(1.66, 2);
  });

  test("numbers that the sample loads have left behind are a doubt", () => {
    const head = "Name|Value|Unit|Quantity|Start (min)|Duration (min)|Step";
    expect(doubtsOf("duty", `${head}; a|1|A|1|0; b|2|A|1|0; c|39|A|1|0|1|1; d|24|A|1|0|1|2; e|3|A|1|0`)).toEqual([
      "Step",
    ]);
  });
});
