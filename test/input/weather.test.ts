import { readTextFile } from "../../src/input/files/text-file";
import { confirmed } from "../../src/input/layout/doubts";
import { proposeWeather } from "../../src/input/layout/weather/weather";
import { readWeather } from "../../src/input/read/weather";
import { mapOf } from "../support/readers";

// Files in the shapes of the public sources, written here. Readings go round 4.5, 9.5, 14.5, 19.5, so the mean is 12.
const celsius = (index) => 4.5 + 5 * (index % 4);
const fahrenheit = (index) => (celsius(index) * 1.8 + 32).toFixed(1);
const comma = (index) => String(celsius(index)).replace(".", ",");

function lines(write, { count = 8760, step = 60, year = 2019 } = {}) {
  return Array.from({ length: count }, (_, index) => {
    const iso = new Date(Date.UTC(year, 0, 1, 0, index * step)).toISOString();
    const [y, mo, d, h, mi] = iso.split(/\D/);
    return write({ index, iso, y, mo, d, h, mi, value: celsius(index) });
  }).join("\n");
}

function read(text, wanted = undefined, meaning = "temperature") {
  const block = readTextFile("outdoor", "weather.csv", Buffer.from(text));
  const {
    celsius: readings,
    gaps,
    stepMinutes,
    warnings,
    source,
  } = readWeather(confirmed(proposeWeather(block, wanted ? mapOf([wanted, meaning]) : mapOf())));
  const mean = readings.reduce((a, b) => a + b) / readings.length;
  return {
    count: readings.length,
    mean,
    missing: gaps.length,
    stepMinutes,
    warnings: warnings.join(" "),
    label: source.label,
  };
}

const epw = (temperature) =>
  'LOCATION,Town,,XX,made up,0,46,14,1,300\nDESIGN CONDITIONS,0\nGROUND TEMPERATURES,1,.5,,,,3,4\nCOMMENTS 1,"a; b"\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n' +
  lines(({ index, y, mo, d, h }) => `${y},${+mo},${+d},${+h + 1},0,?9?9,${temperature(index)},-3,80,96000`);

const SOURCES = {
  EPW: epw(celsius),
  NSRDB:
    "Source,Latitude,Dew Point Units,Temperature Units\nNSRDB,46.05,c,c\nYear,Month,Day,Hour,Minute,Dew Point,Temperature,GHI\n" +
    lines(({ y, mo, d, h, value }) => `${y},${+mo},${+d},${+h},30,1,${value},0`),
  PVGIS:
    "Latitude (decimal degrees): 45.000\nmonth,year\n1,2018\ntime(UTC),T2m,RH\n" +
    lines(({ y, mo, d, h, value }) => `${y}${mo}${d}:${h}00,${value},90`) +
    "\n\nT2m: 2-m air temperature (degree Celsius)\nRH: relative humidity (%)\n\nPVGIS (c), 2001-2025",
  TMY3:
    '700000,"TOWN",XX,-5.0,40.1,-75.0,10\nDate (MM/DD/YYYY),Time (HH:MM),Dry-bulb (C),Dry-bulb source,Dry-bulb uncert (code),Dew-point (C)\n' +
    lines(({ y, mo, d, h, value }) => `${mo}/${d}/${y},${+h + 1}:00,${value},A,7,1`),
  DWD:
    "STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;eor\n" +
    lines(({ y, mo, d, h, value }) => `   44;${y}${mo}${d}${h};    3;  ${value};  88.0;eor`),
  "KNMI, in tenths":
    "# T : Temperature (in 0.1 degrees Celsius) at 1.50 m\n# TD : Dew point\n# STN,YYYYMMDD,   HH,    T,   TD\n" +
    lines(({ y, mo, d, h, value }) => `  260,${y}${mo}${d},${+h + 1},  ${value * 10},   10`),
  "Environment Canada":
    '"Station Name","Date/Time (LST)","Temp (°C)","Temp Flag","Dew Point Temp (°C)"\n' +
    lines(({ y, mo, d, h, value }) => `"TOWN, A","${y}-${mo}-${d} ${h}:00","${value}","","1"`),
  "NOAA LCD, in °F":
    "STATION,DATE,HourlyDewPointTemperature,HourlyDryBulbTemperature,HourlyWetBulbTemperature\n" +
    lines(({ index, iso }) => `725,${iso.slice(0, 19)},30,${fahrenheit(index)},35`),
  "Open-Meteo":
    "latitude,longitude\n46.05,14.5\n\ntime,temperature_2m (°C),apparent_temperature (°C),soil_temperature_0cm (°C)\n" +
    lines(({ iso, value }) => `${iso.slice(0, 16)},${value},1,2`),
  "a logger in °F, with totals":
    '"Plot Title: Yard"\n"#","Date Time, GMT-05:00","Temp, °F (LGR S/N: 1)","RH, %"\n' +
    lines(
      ({ index, mo, d, h }) =>
        `${index + 1},${mo}/${d}/19 ${+h % 12 || 12}:00:00 ${h < 12 ? "AM" : "PM"},${fahrenheit(index)},50`,
    ) +
    "\nAverage,,53.6,50\nRecords,,8760,",
  "a logger with a row of units":
    "TIMESTAMP\tRECORD\tAirTC_Avg Temp\tBattV\nTS\tRN\tDeg F\tVolts\n" +
    lines(({ index, iso }) => `${iso}\t${index}\t${fahrenheit(index)}\t12.6`),
  "semicolons and decimal commas":
    "Messwerte 2019\nDatum;Zeit;Lufttemperatur [°C];Taupunkt [°C]\n" +
    lines(({ index, y, mo, d, h }) => `${d}.${mo}.${y};${h}:00;${comma(index)};1,5`),
  "columns aligned with spaces":
    "year month day hour  temp  wind\n" + lines(({ y, mo, d, h, value }) => `${y}  ${mo}  ${d}  ${h}   ${value}  3.1`),
  "timestamps and no header": lines(({ iso, value }) => `${iso},${value}`),
  "newest first":
    "time,Outdoor\n" +
    lines(({ iso, value }) => `${iso},${value}`)
      .split("\n")
      .reverse()
      .join("\n"),
  "a summary in the title block":
    "Mean temperature\n11.9\n\ntime,air_temp\n" + lines(({ iso, value }) => `${iso},${value}`),
};

test.each(Object.entries(SOURCES))("%s", (_, text) => {
  expect(read(text)).toMatchObject({
    count: 8760,
    mean: expect.closeTo(12, 9),
    missing: 0,
    stepMinutes: 60,
    warnings: "",
  });
});

test.each([
  ["bare numbers", lines(({ value }) => value)],
  ["decimal commas", `Temperatur\n${lines(({ index }) => comma(index))}`],
  ["decimal commas and no heading", lines(({ index }) => comma(index))],
  ["units in the text", lines(({ index }) => `${fahrenheit(index)} °F`)],
  ["kelvin by its heading", `T (K)\n${lines(({ value }) => value + 273.15)}`],
])("one column of %s", (_, text) => {
  expect(read(text)).toMatchObject({ count: 8760, mean: expect.closeTo(12, 9), warnings: "" });
});

const stamped = (options, value = celsius) =>
  `time,temp\n${lines(({ iso, index }) => `${iso},${value(index)}`, options)}`;

test.each([
  ["a leap year", { count: 8784, year: 2020 }, ""],
  ["ten-minute steps", { count: 52_560, step: 10 }, ""],
  ["seven-minute steps", { count: 75_086, step: 7 }, ""],
  ["daily readings", { count: 365, step: 1440 }, ""],
  ["two years", { count: 17_520 }, ""],
  ["half a year that has 8,760 readings", { step: 30 }, expect.stringMatching(/cover 183 days, only part of a year/)],
  ["a year and a half", { count: 13_140 }, expect.stringMatching(/not whole years/)],
])("coverage of %s", (_, options, warnings) => {
  expect(read(stamped(options))).toMatchObject({ stepMinutes: options.step ?? 60, warnings });
});

test("missing marks are skipped and counted, up to 5 %", () => {
  const marks = ["-999", "", "NA", "-9999.0", "M", "999.9", "-99.9", "---"];
  const expected = {
    count: 8752,
    mean: expect.closeTo(12, 9),
    missing: 8,
    warnings: "8 missing outdoor readings were skipped.",
  };
  expect(read(stamped({}, (index) => marks[index - 100] ?? celsius(index)))).toMatchObject(expected);
  expect(read(epw((index) => (index < 8 ? 99.9 : celsius(index))))).toMatchObject(expected);
  expect(read(stamped({}, (index) => (index < 8760 - 438 ? 1 : ""))).missing).toBe(438);
  expect(() => read(stamped({}, (index) => (index < 439 ? -999 : 1)))).toThrow(
    /439 of 8760 readings \(5.01 %\) are missing/,
  );
});

test("99.9 °F is a hot day, not a missing mark", () => {
  expect(read(`Temp (°F)\n${lines(() => 99.9)}`)).toMatchObject({ missing: 0, mean: expect.closeTo(37.722, 3) });
});

test("two plausible columns are a question; minima, maxima and indoor readings are not plausible", () => {
  const file = (header) => `time,${header}\n${lines(({ iso, value }) => `${iso},1,${value}`)}`;
  expect(() => read(file("Temp 1,Temp 2"))).toThrow(/could be "Temp 1" or "Temp 2"/);
  expect(read(file("Temp 1,Temp 2"), "temp 2").mean).toBe(12);
  expect(read(file("Max temp,Mean temp")).label).toBe("Mean temp");
  expect(read(file("Indoor temp,Outdoor temp")).label).toBe("Outdoor temp");
});

test.each([
  ["°F without saying so", stamped({}, fahrenheit), /weather.csv row 5, column 2: the temperature is 67.1; .*°F/],
  ["mild °F without saying so", stamped({}, () => 50), /average 50, too warm for °C/],
  [
    "a word among the readings",
    stamped({}, (index) => (index === 40 ? "warm" : 5)),
    /row 42, column 2: the temperature is "warm"/,
  ],
  ["a word in the first reading", stamped({}, (index) => (index === 0 ? "warm" : 5)), /"warm"/],
  ["humidity alone", `time,Relative humidity\n${lines(({ iso }) => `${iso},50`)}`, /no column of air temperatures/],
])("%s is refused", (_, text, message) => expect(() => read(text)).toThrow(message));
