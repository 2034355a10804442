// Pointing, through the pane's actions. The headings are in languages that are not built in. Every figure is by hand.
import { usePointing } from "../support/pointing";
import { range } from "../support/range";

const open = usePointing();
const HEAD = "Odbiornik|Ilość|Pobór";
const LOADS = `${HEAD}; Przekaźniki|10|0.5; Sterownik|2|1.5`;
const AMPERES = { Value: ":C", Unit: "A", Quantity: ":B" };
const AGAIN = /Point at the table again/;

async function pointed(rows, address = "A1") {
  const pointer = await open(rows);
  await pointer.start("duty", address);
  await pointer.say(AMPERES);
  return pointer;
}

describe("no load is left out in silence", () => {
  test("one cell stands for its whole table, however long", async () => {
    const rows = [...range(HEAD), ...Array.from({ length: 450 }, (_, index) => [`Odbiór ${index}`, 2, 0.1])];
    expect(await (await pointed(rows)).write()).toContain("Standing 90 A");
  });

  test("two blank rows do not end a table, and what lies further down is listed", async () => {
    const pointer = await pointed(`${LOADS};;; Falownik|1|10;;;;; Pompa|1|77`);
    expect(await pointer.write()).toContain("Standing 18 A");
    expect(pointer.unused).toContain("77");
  });

  test("counts beyond a blank column are listed", async () => {
    const pointer = await pointed(`${HEAD}||Pola; Przekaźniki|10|0.5||77; Sterownik|2|1.5||3`);
    await pointer.write();
    expect(pointer.unused).toEqual(["77", "3"]);
  });

  test("a row just outside the selection is listed", async () => {
    const pointer = await pointed(`${LOADS}; Falownik|1|77`, "A1:C3");
    await pointer.write();
    expect(pointer.unused).toContain("77");
  });

  test("a first load that waits for its values counts once it has them", async () => {
    const pointer = await pointed(`${HEAD}; ||(A); Falownik|-|-; Przekaźniki|10|0.5`);
    expect(await pointer.write()).toContain("Standing 5 A");
    expect(await pointer.edit("B3", "1|25")).toContain("Standing 30 A");
  });

  test.each([
    ["Falownik|1|TBC", /C2 holds "TBC", which is no number/],
    ["Falownik|kilka|25", /B2 holds "kilka", which is no number/],
    ["Falownik|-|TBC", /Left out as headings: "TBC"/],
  ])("a first row %s is named", async (row, message) => {
    const { plan } = await pointed(`${HEAD}; ${row}; Przekaźniki|10|0.5`);
    expect([...plan.problems.values(), ...plan.remarks].join()).toMatch(message);
  });

  test.each(["A4", "A5", "A6"])("a load that is typed in %s stops the table", async (corner) => {
    const pointer = await pointed(LOADS);
    expect(await pointer.write()).toContain("Standing 8 A");
    expect(await pointer.edit(corner, "Falownik|1|20")).toMatch(AGAIN);
  });

  test.each(["insertRowsBefore", "deleteRows"])("%s among the loads stops the table", async (change) => {
    const pointer = await pointed(`${LOADS}; Falownik|1|2`);
    await pointer.write();
    pointer.pane.book.sheet("Sheet1")[change](2, 1);
    expect(await pointer.card()).toMatch(AGAIN);
  });

  test("a formula below that shows nothing stops the table only once it shows a load", async () => {
    const pointer = await open(`${LOADS}; ||=IF(B4="","",20)`);
    await pointer.start("duty", "A1:C3");
    await pointer.say(AMPERES);
    expect(await pointer.write()).toContain("Standing 8 A");
    expect(await pointer.edit("B4", "1")).toMatch(AGAIN);
  });

  test("a row that is inserted before writing is noticed", async () => {
    const { pane } = await pointed(LOADS);
    pane.book.sheet("Sheet1").insertRowsBefore(0, 1);
    expect(await pane.press("writePointed")).toMatch(/has changed since you chose it, so nothing was written/);
  });

  test("a sort that moves loads between groups stops the table, and a new name does not", async () => {
    const pointer = await open("Odbiornik|Pobór; Zabezpieczenia|10; Telekom|8; Awaryjne|1; Cewki|2");
    await pointer.start("duty", "A1:B5");
    await pointer.say({ Value: ":B2:B3", Unit: "A" });
    pointer.pane.actions.addStep();
    await pointer.say({ Value: ":B4:B5", Start: "0", Duration: "1" });
    expect(await pointer.write()).toContain("Standing 18 A, peak 21 A");
    expect(await pointer.edit("A3", "Łączność i RTU")).toContain("Standing 18 A");
    expect(await pointer.edit("A2", "Awaryjne|1; Cewki|2; Telekom|8; Zabezpieczenia|10")).toMatch(AGAIN);
  });

  test("a blank among Excel times is converted once it is filled", async () => {
    const pointer = await open([
      ["Odbiornik", "Pobór", "Czas"],
      ["Światło", 10, 1 / 24],
      ["Falownik", 20, ""],
      ["Sterownik", 1, ""],
    ]);
    pointer.pane.range("Sheet1", "C2:C3").NumberFormat = [["h:mm"], ["h:mm"]];
    await pointer.start("duty", "A1:C4");
    await pointer.say({ Value: ":B", Unit: "A", Duration: ":C" });
    expect(await pointer.write()).toContain("178 Ah removed");
    expect(await pointer.edit("C3", "0.125")).toContain("78 Ah removed");
  });
});

describe("no choice is made unseen", () => {
  test("names, amperes and times may be loads or periods, so the engineer must say", async () => {
    const pointer = await open("Odbiornik|Prąd (A)|Czas (h); Falownik|10|4; Światło|20|2; Telekom|15|2");
    await pointer.start("duty", "A1:C4");
    expect(await pointer.pane.press("writePointed")).toMatch(/Nothing was written/);
    pointer.form("Loads");
    expect(await pointer.write()).toContain("peak 45 A, 110 Ah removed");
  });

  test("columns that the readers took by their position are not filled in", async () => {
    const pointer = await open("Odbiornik|Ilość|Pobór; Pole pierwsze; Przekaźniki|10|0.5; Sterownik|2|1.5");
    await pointer.start("duty", "A1:C4");
    expect([pointer.state.isFormOpen, Object.keys(pointer.plan.step)]).toEqual([false, ["Name"]]);
  });

  test("a unit is not carried to another column, and a row of units gives it", async () => {
    const pointer = await open("Tüketici|Sürekli|Anlık|Diğer; |(W)|(kW); Röleler|376|-|-; Motor|-|1.88|5");
    await pointer.start("duty", "A1:D4");
    await pointer.say({ Value: ":B" });
    pointer.pane.actions.addStep();
    await pointer.say({ Value: ":D" });
    expect(pointer.plan.missing).toEqual(["Unit"]);
    await pointer.say({ Value: ":C", Start: "end", Duration: "1" });
    expect(await pointer.write()).toContain("Standing 2 A, peak 12 A");
  });

  test("a second header in the same column gives its own unit", async () => {
    const pointer = await open("Odbiornik|Ilość|Moc (W); Przekaźniki|10|37.6;; Odbiornik|Ilość|Prąd (A); Cewki|6|5");
    await pointer.start("duty", "A1:C5");
    await pointer.say({ Value: ":C2", Quantity: ":B" });
    pointer.pane.actions.addStep();
    await pointer.say({ Value: ":C5", Start: "end", Duration: "1" });
    expect(await pointer.write()).toContain("Standing 2 A, peak 32 A");
  });

  test("a matrix is refused as periods, and as loads without starts", async () => {
    const pointer = await open("Kuorma|1 min|479 min; Releet|5|5; Laukaisu|40|0; Alku|0|1");
    await pointer.start("duty", "A1:C3");
    pointer.form("Periods");
    await pointer.say({ Current: [":B2:C3", "/A"], Duration: ":B1:C1" });
    expect([...pointer.plan.problems.values()].join()).toMatch(/Periods take one row or one column/);
    pointer.form("Loads");
    await pointer.say({ Value: ":B2:C3", Unit: "A", Duration: ":B1:C1" });
    expect([...pointer.plan.problems.values()].join()).toMatch(/needs its own start/);
    await pointer.say({ Start: [":B4:C4", "/minutes"] });
    expect(await pointer.write()).toContain("Standing 5 A, peak 45 A, 40.67 Ah removed");
  });

  test("a maker's times up to 240 may be hours", async () => {
    const pointer = await open("Godziny|1|10|100; Prąd|52|10|1.3");
    await pointer.start("curve", "A1:D2");
    await pointer.say({ Time: ":B1:D1" });
    expect(pointer.plan.missing).toContain("the unit of Sheet1!B1:D1");
  });

  test("a row that equals the sum of those above is pointed out", async () => {
    const pointer = await open("Odbiornik|Pobór; a|1; b|2; Razem|3; c|4; d|5; Razem|9; Ogółem|12");
    await pointer.start("duty", "A1:B8");
    await pointer.say({ Value: ":B" });
    expect(pointer.plan.remarks.join()).toMatch(/sum of the rows above.*: B4, B7, B8\./);
  });
});

describe("each table has a way in", () => {
  test("a factor in per cent, and kVA", async () => {
    const pointer = await open("Utenza|Potenza (kVA)|Contemporaneità %; Luci|1.88|80; Relè|0.376|100");
    await pointer.start("duty", "A1:C3");
    await pointer.say({ Value: ":B", Factor: ":C" });
    expect(await pointer.write()).toContain("Standing 10 A");
  });

  test("a maker's table with its times down, under a header of voltages; and then a price list", async () => {
    const pointer = await open("Czas [min]|1.85|1.8; 1|90|100; 60|45|50; 600|9|10;;;;; Malli|Hinta; Dąb|148");
    await pointer.start("curve", "A1:C4");
    await pointer.say({ Value: ":B" });
    expect(pointer.plan.main.area).toMatchObject({ row: 1, rows: 3 });
    await pointer.say({ Value: ":B2:C4", Unit: "A", Time: ":A", End: ":B1:C1", Model: "Dąb", Capacity: "100" });
    // At 1.81 V, a fifth of the way from 1.80 to 1.85 V.
    expect(await pointer.write()).toMatch(/Dąb to 1\.81 V gives 9[78](\.\d)? A for 1 min, and 9\.[78]\d? A for 10 h/);
    await pointer.start("catalogue", "A9:B10");
    pointer.form("Price list");
    await pointer.say({ Price: ":B", Model: ":A" });
    expect(await pointer.write()).toBe("1 cell, 100 to 100 Ah.");
  });

  test("a second group of a maker's table keeps its model", async () => {
    const pointer = await open("Minuty|1|30;Prąd|100|64;;Godziny|1|10; Prąd|50|10");
    await pointer.start("curve", "A1:C5");
    await pointer.say({
      Value: ":B2:C2",
      Unit: "A",
      Time: [":B1:C1", "/minutes"],
      End: "1.81",
      Model: "Dąb",
      Capacity: "100",
    });
    pointer.pane.actions.addStep();
    await pointer.say({ Value: ":B5:C5", Time: [":B4:C4", "/hours"], End: "1.81" });
    expect(await pointer.write()).toMatch(/Dąb to 1\.81 V gives 100 A for 1 min, and 10 A for 10 h/);
  });

  test("batteries", async () => {
    const pointer = await open("Stacja|Pojemność|Ogniwa|Rok; Północ|300|106|2010; Południe|200|104|2020");
    await pointer.start("batteries", "A1");
    await pointer.say({ Name: ":A", Capacity: ":B", Cells: ":C", Commissioned: ":D" });
    expect(await pointer.write()).toBe("2 batteries.");
    expect(pointer.pane.state.bindings.batteries.proposal.block.cells.at(-1)).toEqual(["Południe", 200, 104, 2020]);
  });

  // 50 and 68 °F are 10 and 20 °C.
  const WEATHER = ["Date,Temp", ...Array.from({ length: 366 }, (_, day) => `${day + 1},${day % 2 ? 68 : 50}`)].join(
    "\n",
  );

  test("a weather file in °F is asked about once", async () => {
    const { pane } = await open();
    expect(await pane.press("importFile", "outdoor", new File([WEATHER], "year.csv"))).toMatch(/mean 15\.00 °C/);
    expect(pane.asked).toEqual([expect.stringMatching(/^What are the readings/)]);
  });

  test("a file can be put on a sheet and pointed at instead", async () => {
    const pointer = await open();
    const { pane } = pointer;
    pane.agrees = false;
    await pane.press("importFile", "outdoor", new File([WEATHER], "year.csv"));
    await pane.finish(pane.state.notice.offer.take());
    pointer.table = "outdoor";
    await pointer.say({ Temperature: [":B", "/°F"] });
    expect(await pointer.write()).toMatch(/366 readings.*mean 15\.00 °C/);
  });
});

describe("pointing again", () => {
  test("from the pointed sheet, it finds the source and repeats the choices, though a column has moved", async () => {
    const pointer = await pointed(LOADS);
    await pointer.write();
    pointer.pane.actions.endPointing();
    pointer.pane.book.sheet("Sheet1").insertColumnsBefore(1, 1);
    pointer.pane.put("Sheet1", "B1", [["Uwagi"]]);
    expect(await pointer.edit("A4", "Falownik||1|20")).toMatch(AGAIN);
    await pointer.start("duty", "A1", "Pointed duty");
    expect(await pointer.write()).toContain("Standing 28 A");
  });

  test("taking the table back restores the binding, and the source never changes", async () => {
    const pointer = await pointed(LOADS);
    const { pane } = pointer;
    const stateOf = () => [pane.cells("Sheet1"), pane.names, pane.sheetNames, pane.storedSettings.pointed?.duty];
    const before = stateOf();
    await pointer.write();
    expect(pane.cells("Sheet1")).toEqual(before[0]);
    await pane.press("takeBackLast");
    expect(stateOf()).toEqual(before);
  });
});

test("whichever request fails, Try again leaves one pointed table that knows its source", async () => {
  let failures = 0;
  for (let failing = 1, isReached = true; isReached; failing += 2) {
    const pointer = await pointed(LOADS);
    const { pane } = pointer;
    const request = pane.bridge.requests + failing;
    pane.bridge.faultOf = (each) => (each === request ? { code: "GeneralException", done: 0.5 } : undefined);
    await pane.press("writePointed");
    isReached = pane.bridge.requests >= request;
    pane.bridge.faultOf = () => undefined;
    if (pane.state.notice.retry && ++failures) await pane.tryAgain();
    const written = pane.sheetNames.filter((name) => name.startsWith("Pointed"));
    expect([failing, written, await pointer.card()]).toEqual([
      failing,
      ["Pointed duty"],
      expect.stringContaining("Standing 8 A"),
    ]);
    expect(pane.state.settings.pointed.duty.sheetId).toBe(pane.state.bindings.duty.range.sheetId);
    expect(pane.values("Sheet1", "A1:C3")).toEqual(range(LOADS));
  }
  expect(failures).toBeGreaterThan(3);
});

test("a test log in hours", async () => {
  const pointer = await open("Czas|Prąd|Napięcie; 0|36|48; 3.5|36|45.6; 7|36|43.2");
  await pointer.start("log", "A1");
  await pointer.say({ "Time (min)": [":A", "/hours"], "Current (A)": [":B", "/A"], "Voltage (V)": ":C" });
  expect(await pointer.write()).toContain("3 rows over 420 min");
});
