// Makers' tables beyond plain amperes. The invented cell is rated 200 Ah, and to 1.80 V gives 100 A for 1 h, 50 A for
// 3 h and 20 A for 10 h. So by hand Kt is 2, 4 and 10.
import { bySymbol, errorOf, pick, useAddin, wholeMessageOf } from "../support/addin";
import { SMALL, studyArguments } from "../support/paper";
import { closely, mapRows, range } from "../support/range";

const LAB = useAddin();
const KT = closely(range("60|2; 180|4; 600|10"));

describe.each([[""], [0]])("with blanks as %p", (blank) => {
  const ktTable = (table, map = "", volts = 1.8, model = "") =>
    LAB.KTTABLE(range(table, blank), 200, volts, model, mapRows(map));

  test.each([
    ["Capacity (Ah) to 1.80 V/cell; Type|C10|C3|C1; T200|200|150|100; T400|400|300|200"],
    ["Type|C10 1.80 V|C3 1.80 V|C1 1.80 V|Weight (kg); T200|200|150|100|17"],
    ["Type|10 h / 1.80 V (Ah)|3 h / 1.80 V (Ah)|1 h / 1.80 V (Ah); T200|200|150|100"],
    ["Type|C10|C3|C1; V/cell|1.80|1.80|1.80; T200|200|150|100"],
    ["Discharge in ampere-hours; End voltage|1 h|3 h|10 h; 1.75|110|160|210; 1.80|100|150|200"],
    ["End voltage|1 h|3 h|10 h; |Ah|Ah|Ah; 1.80|100|150|200"],
    ["Rate|Capacity (Ah)|End voltage; C10|200|1.80; C3|150|1.80; C1|100|1.80"],
    ["To 1.80 Vpc; Time|Current (A)|Capacity (Ah); 1 h|100|100; 3 h|50|150; 10 h|20|200"],
    ["Kapazität in Ah, Entladeschlussspannung 1,80 V/Z; Typ|1 h|3 h|10 h; T200|100|150|200"],
  ])("Ah by rate: %s", (table) => expect(ktTable(table)).toEqual(KT));

  test.each([
    ["Type|C10 1.80 V|C3 1.75 V|C1 1.67 V; T200|200|150|100"],
    ["Ue (V/cell)|1.80|1.75|1.67; Type|C10|C3|C1; T200|200|150|100"],
    ["Rate|End voltage|Ah; 10 h|1.80|200; 3 h|1.75|150; 1 h|1.67|100"],
  ])("of rates with their own voltages, those at or above the one asked for count: %s", (table) => {
    expect([1.67, 1.7, 1.8].map((volts) => ktTable(table, "", volts))).toEqual([KT, KT.slice(1), KT.slice(2)]);
    expect(errorOf(() => ktTable(table, "", 1.85))).toMatch(/covers 1.67 to 1.8 V/);
  });

  test.each([
    ["|1.75 V|||1.80 V; Model|1 h|3 h|10 h|1 h|3 h|10 h; T200|110|53|21|100|50|20"],
    ["End voltage|1.80|||1.75; Hours|1|3|10|1|3|10; T200|100|50|20|110|53|21"],
    ["Amperes to 1.75 V|||||Amperes to 1.80 V; Model|1 h|3 h|10 h||Model|1 h|3 h|10 h; T200|110|53|21||T200|100|50|20"],
    ["Amperes to 1.75 V||||Amperes to 1.80 V; Model|1 h|3 h|10 h|1 h|3 h|10 h; T200|110|53|21|100|50|20"],
    ["|Watts per cell|||Amperes; Vpc|1 h|3 h|10 h|1 h|3 h|10 h; 1.80|190|96|39|100|50|20"],
    ["T400, 400 Ah|||||T200, 200 Ah; Vpc|1 h|3 h|10 h||Vpc|1 h|3 h|10 h; 1.80|200|100|40||1.80|100|50|20"],
    ["|1.80 V|||1.75 V; Model|1 h|3 h|10 h|30 min|1 h|3 h; T200|100|50|20|160|110|53"],
    ["T400, 400 Ah|||T200, 200 Ah; Time|1.80 V||Time|1.80 V; 1 h|200||1 h|100; 3 h|100||3 h|50; 10 h|40||10 h|20"],
  ])("side by side: %s", (table) => expect(ktTable(table)).toEqual(KT));

  test.each([
    ["Amperes to 1.80 Average Volts per Cell"],
    ["Final volts: 1.80"],
    ["Discharge to 1.80 per cell at 25 °C"],
    ["E.V. = 1.80"],
    ["1.80 end cell voltage, specific gravity 1.240"],
    ["Courant de décharge, tension d'arrêt 1,80 V/élément"],
    ["Corriente de descarga hasta 1,80 V/celda"],
    ["To 10.8 V (1.80 V a cell), float voltage 13.5 V"],
  ])("the end voltage in %j is read", (title) => {
    const table = `${title}; Model|Ah|1 h|3 h|10 h; T200|200|100|50|20; T400|400|200|100|40`;
    expect(ktTable(table)).toEqual(KT);
    expect(errorOf(() => ktTable(table, "", 1.75))).toMatch(/covers only 1.8 V/);
  });

  test.each([
    ["Amperes per Ah; Vpc|1 h|3 h|10 h; 1.80|0.5|0.25|0.1"],
    ["Amperes per positive plate; Type|Positive plates|Vpc|1 h|3 h|10 h; T200|4|1.80|25|12.5|5"],
    ["Time|Amperes; 1 h|100; 3 h|50; 10 h|20"],
    ["8 V block; Cut-off|1 h|3 h|10 h; 7.2 V|100|50|20"],
    ["Cut-off|1 h|3 h|10 h; 7.2 V|140|70|25; 10.8 V|100|50|20"],
    ["Vpc|1 h|3 h|10 h|L|W|H|Ri (mΩ); 1.80|100|50|20|103|206|400|0.9"],
  ])("%s", (table) => expect(ktTable(table)).toEqual(KT));

  // Each is refused with the map row that settles it, and that row gives the right curve.
  test.each([
    ["Vpc|1 h|3 h|10 h; 1.80|100|150|200", "values=Ah"],
    ["Vpc|1 h|3 h|10 h; 1.80|0.5|0.25|0.1", "values=amperes per Ah"],
    ["Amperes per plate; Vpc|1 h|3 h|10 h; 1.80|25|12.5|5", "positive plates=4"],
    ["Cut-off|1 h|3 h|10 h; 7.2 V|100|50|20", "cells per block=4"],
    ["Model|Ah|1 h|3 h|10 h; T200|200|100|50|20; T400|400|200|100|40", "end voltage=1.8"],
    ["Vpc|Zork|1 h|3 h|10 h; 1.80|7|100|50|20", "Zork=ignore"],
    ["Vpc|1 h|3 h|10 h|; 1.75|110|53|21; 1.80|100|50|20|provisional", "column 5=ignore"],
  ])("%s needs %s", (table, map) => {
    expect(errorOf(() => ktTable(table))).toContain(map.replace(/(plates|voltage)=.*/, "$1=<number>"));
    expect(ktTable(table, map)).toEqual(KT);
  });

  test("any other language works through the map", () => {
    const table = "Malli|Nimellinen|Loppujännite|1 tunti|3 tuntia|10 tuntia; A|400|1.8|200|100|40; B|200|1.8|100|50|20";
    expect(
      ktTable(table, "Malli=model; Nimellinen=capacity; Loppujännite=end voltage; tunti=hours; tuntia=hours"),
    ).toEqual(KT);
  });

  test.each([
    ["Amperes to 1.10 V/cell; Model|1 h|3 h|10 h; N200|100|50|20", "", /no end voltage that can be read/],
    ["Vpc|1 h|3 h|10 h; 1.14|100|50|20", "", /no end voltage that can be read/],
    ["Vpc|1 h|3 h|10 h; 1.80|100|50|20", "values=Ah", /fall with the time, and Ah cannot/],
    ["Cut-off|1 h|3 h|10 h; 7.2 V|100|50|20", "cells per block=6", /covers only 1.2 V/],
    ["Time|1.80 V; 1 h|100; 3 hh|50; 5 h|35; 10 h|20", "", /row 3, column 1: this is "3 hh"/],
  ])("%s with the map %j is refused", (table, map, message) =>
    expect(errorOf(() => ktTable(table, map))).toMatch(message),
  );

  test("a heading of ratings does not make the amperes beside it Ah", () => {
    expect(ktTable("Model|Capacity (Ah)|Hours; ||1|3|10; T200|200|100|50|20")).toEqual(KT);
  });
});

test("a table of Ah holds its ratings, for LAB.SELECT too", () => {
  // 30 A for 3 h at Kt 4.
  const table = range("Capacity (Ah) to 1.80 V; Type|C10|C3|C1; T100|100|75|50; T200|200|150|100");
  expect(LAB.SELECT(table, 1.8, [[30, 180]], 0, 1, 1, 1).map((row) => [row[0], row[1], row[2], row[4]])).toEqual([
    ["Model", "Rated (Ah)", "Needed (Ah)", "Fits"],
    ["T100", 100, 120, false],
    ["T200", 200, 120, true],
  ]);
});

test("amperes per Ah serve every size of a catalogue; unlabelled, they are named when nothing fits", async () => {
  const rules = { I_R: 0, Uc_min: 1.8, theta_min: 25, t_aut_min: 180, t_aut_max: 180, K_a: 1, alpha_3: 5 };
  const optimize = (title) => {
    const curve = range(`${title}; Vpc|1 h|3 h|10 h; 1.80|0.5|0.25|0.1`);
    return bySymbol(
      LAB.OPTIMIZE(
        ...studyArguments(SMALL, rules, { duty: [[30, 180]], curve, catalogue: title ? SMALL.catalogue : [[150, 99]] }),
      ),
    );
  };
  expect(pick(optimize("A/Ah"), "Q_c", "Q_need")).toEqual([150, expect.closeTo(120, 9)]);
  expect(await wholeMessageOf(() => optimize(""))).toMatch(/Nothing fits.*Unconfirmed.*"values=amperes per Ah"/);
});
