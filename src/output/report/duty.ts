import { AMPERES, MINUTES, REPEATS } from "../../input/values/ranges";
import { periodEnds, removedAhFormula, type Duty } from "../../sizing/duty";
import { countedMinutes, type KtColumns } from "../../sizing/kt-curve";
import { tidy } from "../../sizing/numeric";
import { sizeOutage } from "../../sizing/outage";
import { originsOf } from "../../sizing/period-outage";
import { largestFormula, type Reference } from "../../sizing/references";
import { countedLengthFormula, sectionFormula, sectionSteps, sizeDuty, type Sizing } from "../../sizing/sections";
import { standingAmperes, standingStretches } from "../../sizing/standing-load";
import type { DutyFormulas } from "../duty-diagram";
import { at, between, calculated, fixed, found, inRow, input, same, type Entry, type LiveCell } from "../live/cells";
import { STYLES } from "../sheet-plan";
import { decimals, GENERAL } from "../table";
import { minutesText } from "../words";
import { loadsSection, type LoadFormulas } from "./loads";
import type { ReportPage } from "./page";
import { ofCaseText, showsShorterOutage, type Subject } from "./subject";

// A shortened duty has two readings. Each has its table, since an edit can make the other one govern. The worksheet's
// own comes first. If the worst outage is shorter than the required one, each of the two has its tables.

/** Steps grow with the square of the periods. Past this, a section's total is one formula in the duty's table. */
export const PERIODS_IN_STEPS = 10;
/** More would make too long a formula of the standing load. */
const MOST_STRETCHES = 400;
export const MINUTES_FORMAT = "0.0##";
const FORMATS = [GENERAL, decimals(2), MINUTES_FORMAT, MINUTES_FORMAT, MINUTES_FORMAT, decimals(2), decimals(2)];
const [LOAD, LASTS, COUNTED, START, NOTE] = [1, 2, 3, 4, 7];

export const RANDOM_PARTS = ["amperes", "minutes", "repeats"] as const;

type RandomPart = (typeof RANDOM_PARTS)[number];
type Part = "amperes" | "minutes" | "counted" | "start" | "change" | "section";

/** What the later sections take from the duty's tables. */
export interface DutyCells {
  /** The totals that no step of the worksheet adds up. */
  sections: Reference[];
  removedAh: string;
  standing: LiveCell;
}

/** One outage that the report lays out. */
export interface ShownOutage {
  /** Starts the names of its cells. */
  key: string;
  minutes: number;
  /** Of the reading that needs most. */
  sizing: Sizing;
}

const WORKSHEET_KEY = "duty";

/** What the diagram draws and the charger recharges. */
export function requiredOutage(subject: Subject): ShownOutage {
  const { battery, trial } = subject;
  const [{ minutes, outage }, { sizing }] = [trial.loadCase, battery];
  if (!showsShorterOutage(subject)) return { key: WORKSHEET_KEY, minutes, sizing };
  return { key: "required", minutes, sizing: sizeOutage(outage, minutes, sizing.curve, sizing.factors) };
}

/** The required outage, and then the worst one if that is shorter. */
export function shownOutages(subject: Subject): ShownOutage[] {
  const { minutes, sizing } = subject.battery;
  return [requiredOutage(subject), ...(showsShorterOutage(subject) ? [{ key: WORKSHEET_KEY, minutes, sizing }] : [])];
}

export function periodName(period: number, part: Part, key = WORKSHEET_KEY, reading = 0): string {
  return `${key}.${reading}.${period}.${part}`;
}

export function randomName(index: number, part: RandomPart, key = WORKSHEET_KEY): string {
  return `${key}.random.${index}.${part}`;
}

function randomColumns({ key, sizing }: ShownOutage): Record<RandomPart, Reference> | undefined {
  const count = sizing.duty.randomLoads.length;
  const [amperes, minutes, repeats] = RANDOM_PARTS.map((part) =>
    between(randomName(0, part, key), randomName(count - 1, part, key)),
  );
  return count > 0 ? { amperes, minutes, repeats } : undefined;
}

export function dutyFormulas(outage: ShownOutage): DutyFormulas {
  const random = randomColumns(outage);
  return {
    amperes: (period) => at(periodName(period, "amperes", outage.key)),
    randomAmperes: random ? `SUMPRODUCT(${random.amperes}*${random.repeats})` : "0",
  };
}

/** `total` is a section's, and `largestAh` that of them all. */
export function governsCell(total: Reference, ah: number, largestAh: number): LiveCell {
  const nearly = 0.999999999999;
  return calculated(
    `IF(${total}>=${at("Q_section")}*${nearly},"Governs","")`,
    ah >= largestAh * nearly ? "Governs" : "",
  );
}

/** Marks the rows since `firstRow` whose note says that they govern. */
export function markGoverning(page: ReportPage, firstRow: number): void {
  const area = { row: firstRow, column: 0, rows: page.nextRow - firstRow, columns: page.plan.columnWidths.length };
  page.mark(area, `${inRow(NOTE)}="Governs"`, STYLES.result);
}

export function dutySections(page: ReportPage, subject: Subject, kt: KtColumns): DutyCells {
  const { shownCase, battery, loads } = subject;
  const { entered } = shownCase.outage;
  const { curve, factors } = battery.sizing;
  const outages = shownOutages(subject);
  const [[required], isShorter] = [outages, outages.length > 1];
  const readingsOf = ({ minutes, sizing: { duty } }: ShownOutage): Duty[] => [
    duty,
    ...shownCase.outage.readingsAt(minutes).filter((reading) => !isSame(reading, duty)),
  ];
  const list = loads.length > 0 ? loadsSection(page, subject) : undefined;
  const isAsEntered = !list && readingsOf(required).length === 1 && isSame(required.sizing.duty, entered);
  const enteredName = (period: number): string =>
    list || isAsEntered ? periodName(period, "amperes", required.key) : `entered.${period}`;

  page.section(`Duty cycle${ofCaseText(subject)}`);
  if (!list && !isAsEntered) enteredTable(page, entered);
  page.figure(
    "Shortest load that is counted",
    fixed(countedMinutes(curve, 0), "t_shortest"),
    curve.firstMinutes < 1 ? MINUTES_FORMAT : GENERAL,
    "min",
    "A shorter load counts as this long",
  );
  const sections = outages.flatMap((outage) => {
    const { key, minutes } = outage;
    const totals = readingsOf(outage).flatMap((reading, index) => {
      const sizing = index === 0 ? outage.sizing : sizeDuty(reading, curve, factors);
      const cells = list
        ? listedCells(reading, list, minutes)
        : isAsEntered && outage === required
          ? ownCells(reading)
          : derivedCells(entered, reading, enteredName);
      const hasTotals = sizing !== battery.sizing || reading.periods.length > PERIODS_IN_STEPS;
      page.spacer();
      if (index > 0)
        page.lead(
          "The duty was shortened to this outage, which allows two readings: its longest period is made shorter, or its end is cut off. The battery must carry both. This table is the second one.",
        );
      else if (isShorter)
        page.lead(
          outage === required
            ? `The required outage lasts ${minutesText(minutes)}.`
            : `The outage may also end sooner. The worst one lasts ${minutesText(minutes)}, and the worksheet is for it.`,
        );
      periodsTable(
        page,
        subject,
        sizing,
        (period, part) => periodName(period, part, key, index),
        cells,
        hasTotals ? kt : undefined,
      );
      return hasTotals ? [columnOf(reading, "section", key, index)] : [];
    });
    randomTable(page, subject, outage, outage === required ? undefined : required.key, list);
    return totals;
  });

  const removed = readingsOf(required).map((reading, index) =>
    removedAhFormula(
      {
        amperes: columnOf(reading, "amperes", required.key, index),
        minutes: columnOf(reading, "minutes", required.key, index),
      },
      randomColumns(required),
    ),
  );
  return {
    sections,
    removedAh: removed.length > 1 ? largestFormula(removed) : removed[0],
    standing: standingCell(entered, list ? required.sizing.duty : entered, enteredName),
  };
}

/** `shown` is the duty whose cells `nameOf` names. A short outage of a load list may have another standing load. */
function standingCell(entered: Duty, shown: Duty, nameOf: (period: number) => string): LiveCell {
  const [amperes, stretches] = [standingAmperes(entered), standingStretches(shown)];
  if (standingAmperes(shown) !== amperes || stretches.length > MOST_STRETCHES) return found(amperes);
  const lowest = stretches.map(([first, last]) =>
    first === last ? at(nameOf(first)) : `MIN(${between(nameOf(first), nameOf(last))})`,
  );
  return calculated(lowest.length > 1 ? largestFormula(lowest) : lowest[0], amperes);
}

function isSame(a: Duty, b: Duty): boolean {
  const describe = ({ periods }: Duty): string =>
    periods.map(({ amperes, minutes }) => `${amperes} ${tidy(minutes)}`).join();
  return describe(a) === describe(b);
}

function columnOf({ periods }: Duty, part: Part, key: string, reading: number): Reference {
  return between(periodName(0, part, key, reading), periodName(periods.length - 1, part, key, reading));
}

type PeriodCells = [amperes: LiveCell, minutes: LiveCell][];

/** A duration is no input: the program would stretch the duty to the autonomy again. */
function ownCells({ periods }: Duty): PeriodCells {
  return periods.map(({ amperes, minutes }) => [input(amperes, AMPERES), fixed(minutes)]);
}

function derivedCells(entered: Duty, reading: Duty, enteredName: (period: number) => string): PeriodCells {
  return originsOf(entered, reading).map((origins, index) => {
    const { amperes, minutes } = reading.periods[index];
    // Times 1 makes an error of a text, which MAX would pass over.
    const currents = origins.map((origin) => at(enteredName(origin)));
    const formula = currents.length > 1 ? `MAX(${currents.map((each) => `${each}*1`).join(",")})` : currents[0];
    return [
      calculated(formula, amperes),
      minutes === entered.periods[origins[0]].minutes ? fixed(minutes) : found(minutes),
    ];
  });
}

function listedCells({ periods }: Duty, list: LoadFormulas, outageMinutes: number): PeriodCells {
  const edges = [0, ...periodEnds(periods).map(tidy)];
  return periods.map(({ amperes, minutes }, index) => [
    calculated(list.amperes(outageMinutes, edges[index], edges[index + 1]), amperes),
    fixed(minutes),
  ]);
}

function enteredTable(page: ReportPage, { periods }: Duty): void {
  page.header(["Duty as entered", "Load (A)", "Lasts (min)"]);
  periods.forEach(({ amperes, minutes }, index) =>
    page.row([`Entered period ${index + 1}`, input(amperes, AMPERES, `entered.${index}`), minutes], FORMATS),
  );
  page.spacer();
}

/** With `kt`, each row also has the total of the section that it ends. */
function periodsTable(
  page: ReportPage,
  { battery }: Subject,
  sizing: Sizing,
  nameOf: (period: number, part: Part) => string,
  cells: PeriodCells,
  kt?: KtColumns,
): void {
  const { duty, curve, sectionsAh } = sizing;
  const largestAh = battery.sizing.sectionsAh[battery.sizing.governing];
  page.header([
    "Period",
    "Load (A)",
    "Lasts (min)",
    "Counts (min)",
    "From (min)",
    "Change (A)",
    ...(kt ? ["Section (Ah)", "Note"] : []),
  ]);
  const firstRow = page.nextRow;
  let startMinutes = 0;
  sectionSteps(duty.periods, duty.periods.length - 1, curve).forEach(({ minutes, changeAmperes }, period) => {
    const name = (part: Part): string => nameOf(period, part);
    const before = (part: Part): Reference => at(nameOf(period - 1, part));
    const soFar = (part: Part): Reference => between(nameOf(0, part), name(part));
    const total = (columns: KtColumns): Entry[] => [
      calculated(
        sectionFormula(soFar("change"), soFar("start"), `${inRow(START)}+${inRow(COUNTED)}`, columns),
        sectionsAh[period],
        name("section"),
      ),
      governsCell(at(name("section")), sectionsAh[period], largestAh),
    ];
    page.row(
      [
        `Period ${period + 1}`,
        { ...cells[period][0], name: name("amperes") },
        { ...cells[period][1], name: name("minutes") },
        calculated(countedLengthFormula(at("t_shortest"), inRow(LOAD), inRow(LASTS)), minutes, name("counted")),
        period === 0
          ? fixed(0, name("start"))
          : calculated(`${before("start")}+${before("counted")}`, startMinutes, name("start")),
        calculated(`${inRow(LOAD)}-${period === 0 ? 0 : before("amperes")}`, changeAmperes, name("change")),
        ...(kt ? total(kt) : []),
      ],
      FORMATS,
    );
    startMinutes += minutes;
  });
  if (kt) markGoverning(page, firstRow);
}

/** The duty's own, and last that of the parameters. `inputsKey` is the outage whose table has the inputs, if another. */
function randomTable(
  page: ReportPage,
  { sources }: Subject,
  outage: ShownOutage,
  inputsKey?: string,
  list?: LoadFormulas,
): void {
  const { randomLoads } = outage.sizing.duty;
  const listed = list?.random(outage.minutes);
  if (randomLoads.length === 0) return;
  const ofDuty = randomLoads.length - (sources.parameters.number("I_R") > 0 ? 1 : 0);
  page.spacer();
  page.header(["At any time", "Load (A)", "Lasts (min)", "Repeats"]);
  randomLoads.forEach(({ amperes, minutes, repeats }, index) => {
    const row = (label: string, cells: readonly LiveCell[]): number =>
      page.row(
        [
          label,
          ...RANDOM_PARTS.map((part, order) => ({
            ...cells[order],
            name: randomName(index, part, outage.key),
          })),
        ],
        FORMATS.slice(0, 3),
      );
    if (index >= ofDuty) row("I_R of the parameters", [same("I_R"), same("t_R"), same("n_rep")]);
    else if (listed)
      row(listed[index].label, [calculated(listed[index].amperes, amperes), fixed(minutes), fixed(repeats)]);
    else if (inputsKey)
      row(
        `Random load ${index + 1} of the duty`,
        RANDOM_PARTS.map((part) => same(randomName(index, part, inputsKey))),
      );
    else
      row(`Random load ${index + 1} of the duty`, [
        input(amperes, AMPERES),
        input(minutes, MINUTES),
        input(repeats, REPEATS),
      ]);
  });
}
