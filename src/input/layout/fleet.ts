import { quote, type Block } from "../block";
import { BATTERIES_FORM, FLEET_FORM } from "../forms";
import { CALCULATION_SYMBOLS, PARAMETERS, SYMBOLS, type ParameterSymbol } from "../values/parameter-list";
import { LIMITS } from "../values/ranges";
import { CAPACITY, CURRENT, FRACTION, MONEY, unitInHeading } from "../values/units";
import { account, askAbout } from "./account";
import { isNumberAt, textAt } from "../contents";
import { checkRenewalColumns, guessRenewal, holdsYears } from "./fleet-renewal";
import { isDescriptive, statedUnit, type Heading } from "./heading";
import { columnsMeaning, subjectOf, type Layout, type Proposal } from "../proposal";
import { draftList, dropTotals, proposalOf, refuseTooManyRows } from "./list";
import { HARMLESS, hinted, named, type Draft, type DraftColumn, type Guess, type ListSpec } from "./list-spec";
import { mapKey, UserMap } from "./map";
import { COLUMN_MEANINGS, OWN_TABLES, RENEWAL_MEANINGS, type Meaning } from "../meanings";
import { isNearlySymbol, nearestSymbol, symbolOf } from "../values/symbols";
import { says } from "./vocabulary/vocabulary";

/** A fleet and a table of batteries have the same columns. A fleet needs a name, and a table of batteries a battery. */
export interface FleetLayout extends Layout<"fleet" | "batteries"> {
  /** The standard heading "Capacity (Ah)" is of one cell. Any other, such as "Installed (Ah)", is of all strings. */
  isCapacityOfCell: boolean;
}

/** The standard headings that the words for a fleet do not cover. Any unit may follow in brackets. */
const STANDARD = ["model", "cells", "strings", "price", ...OWN_TABLES] as const;

const FLEET: ListSpec = {
  forms: [FLEET_FORM, BATTERIES_FORM],
  meanings: COLUMN_MEANINGS.fleet,
  guess: guessColumn,
  required: (found) => (found.some(setsRowApart) && !found.includes("amperes") ? [["name"]] : [["name"], ["amperes"]]),
  positions: [],
  titles: {
    name: "Name",
    amperes: "Continuous load (A)",
    capacity: "Installed (Ah)",
    model: "Installed model",
    commissioned: "Commissioned",
    "test year": "Test year",
    tested: "Tested (%)",
    cells: "Cells",
    strings: "Strings",
  },
  dimensions: {
    amperes: CURRENT,
    capacity: CAPACITY,
    tested: FRACTION,
    price: MONEY,
    ...Object.fromEntries(
      SYMBOLS.flatMap((symbol) => {
        const { accepts } = PARAMETERS[symbol];
        return "dimension" in accepts ? [[symbol, accepts.dimension]] : [];
      }),
    ),
  },
  maxRows: LIMITS.fleetRows,
};

const BATTERIES: ListSpec = {
  ...FLEET,
  required: () => [["capacity", "model", "commissioned"]],
  titles: { ...FLEET.titles, capacity: "Capacity (Ah)", model: "Model" },
};

/** A fleet needs no continuous load if its rows differ in something else. */
function setsRowApart(meaning: Meaning): boolean {
  return !["name", "unit", "ignore"].includes(meaning);
}

function withoutUnit(heading: string): string {
  return heading.replace(/\s*[([].*/, "");
}

/** A heading that is nearly a symbol is taken for a typo. Ignoring it would leave the base study's value in force. */
function symbolMeant(heading: string): ParameterSymbol | undefined {
  const text = withoutUnit(heading);
  if (says(text, "random")) return "I_R";
  return isNearlySymbol(text) || /^\w{1,5}_/.test(text) ? nearestSymbol(text).symbol : undefined;
}

function guessColumn(heading: Heading, holdsNumbers: boolean): Guess | undefined {
  const { has, text } = heading;
  const standard = STANDARD.find((meaning) => meaning === withoutUnit(text).toLowerCase());
  // "Installed model" outranks "Model". If both are present, "Model" is the new battery's.
  if (standard) return { meaning: standard, rank: 2, isSure: true };
  const symbol = symbolOf(withoutUnit(text));
  // Such a parameter holds for the whole study, so no row can have its own.
  if (symbol && symbol !== "units" && !CALCULATION_SYMBOLS.includes(symbol)) return HARMLESS;
  // "Year" is more likely a battery's own than the present one.
  if (symbol === "year" && text !== symbol) return HARMLESS;
  // "Units" heads the unit of each row's figure.
  if (symbol && symbol !== "units") return { meaning: symbol, rank: 0, isSure: true };
  const startsWithSymbol = symbolOf(text.split(/[\s([]/)[0]) !== undefined && text.includes("_");
  if (startsWithSymbol || isNearlySymbol(withoutUnit(text)) || has("random")) return undefined;
  const ofRenewal = guessRenewal(heading);
  if (ofRenewal) return ofRenewal;
  if (has("noInput", "date")) return heading.isWhole ? HARMLESS : undefined;
  if (has("continuous")) return { ...hinted("amperes", heading), rank: 0 };
  if (has("load", "amperes") && !has("factor", "growth", "inrush")) return hinted("amperes", heading);
  if (has("installed") && !has("model", "kind")) return { ...hinted("capacity", heading), rank: 0 };
  if (has("capacity")) return hinted("capacity", heading);
  if (has("name") && (heading.isWhole || !holdsNumbers)) return named("name", heading, "sure");
  if (has("site") && (heading.isWhole || !holdsNumbers)) return { ...hinted("name", heading), rank: 5 };
  if (has("unit") && !holdsNumbers) return hinted("unit", heading);
  return isDescriptive(heading, "installed", "model", "kind") ? HARMLESS : undefined;
}

/** One row a battery: its name, model, size and age, its continuous load or own tables, and any parameter symbols. */
export function proposeFleet(block: Block, map: UserMap, kind: FleetLayout["kind"] = "fleet"): Proposal<FleetLayout> {
  return map.propose(kind, (own) => {
    const draft = draftList(block, kind === "fleet" ? FLEET : BATTERIES, own);
    // A battery may have any name, "Total" too.
    if (kind === "fleet") dropTotals(draft);
    else refuseTooManyRows(draft);
    for (const column of draft.columns) {
      // The letters of a symbol are not a unit, such as the "a" of K_a or the "min" of t_aut_min.
      const dimension = symbolOf(column.meaning) && FLEET.dimensions[column.meaning];
      if (dimension && column.basis === "heading")
        column.unit = statedUnit(column.heading.slice(column.meaning.length), dimension);
      if (column.meaning === "tested") column.unit = unitInHeading(column.heading, CAPACITY) ?? column.unit;
      if (column.basis === "open" && column.heading !== "") judgeOpenHeading(draft, column);
    }
    checkRenewalColumns(draft);
    doubtOtherCurrent(draft);
    accountForFleet(draft);
    const unused = draft.columns.filter(({ basis, heading }) => basis === "harmless" && heading !== "");
    const whose = kind === "fleet" ? "fleet's" : "batteries'";
    draft.notes.push(
      ...unused.map(({ heading }) => `The ${whose} column ${quote(heading)} is no parameter and was not used.`),
    );
    const isCapacityOfCell = draft.columns.some(
      ({ meaning, heading }) => meaning === "capacity" && ["capacity", "capacity(ah)"].includes(mapKey(heading)),
    );
    const proposal = proposalOf(draft, kind);
    return { ...proposal, layout: { ...proposal.layout, isCapacityOfCell } };
  });
}

/** A float current or an added load, taken for the whole continuous load, would make a small battery pass. */
function doubtOtherCurrent(draft: Draft): void {
  if (columnsMeaning(draft, "capacity", "model").length === 0) return;
  for (const column of draft.columns) {
    const { meaning, basis, words } = column;
    const isPlain = words.has("continuous") || (words.isWhole && !words.has("notDischarge"));
    if (meaning === "amperes" && basis === "heading" && !isPlain)
      askAbout(draft, column, "was taken as the whole continuous load, in place of the duty's.", ["ignore", "amperes"]);
  }
}

/** If no column of loads was found, any column of numbers other than years could be the loads, whatever its heading. */
function accountForFleet(draft: Draft): void {
  const choices: Meaning[] = ["ignore", "capacity", "I_R", ...RENEWAL_MEANINGS, "growth", "SL", "cells", "strings"];
  if (columnsMeaning(draft, "amperes").length > 0) return account(draft, { suspect: () => ({ choices }) });
  const withLoad: Meaning[] = ["amperes", ...choices];
  for (const column of draft.columns) {
    if (column.meaning !== "ignore" || column.basis === "map" || holdsYears(draft, column)) continue;
    const holds = (test: (row: number) => boolean): boolean => draft.rows.some(test);
    if (holds((row) => isNumberAt(draft.block, row, column.index))) column.basis = "open";
    else if (column.basis === "open" && holds((row) => /\d/.test(textAt(draft.block, row, column.index))))
      askAbout(draft, column, "holds figures among words, and would be ignored.", withLoad, true);
  }
  account(draft, { suspect: () => ({ choices: withLoad, isBlocking: true }) });
  if (draft.spec === FLEET && columnsMeaning(draft, "duty").length === 0)
    draft.notes.push("No column of the fleet was read as a continuous load, so every substation has the study's duty.");
}

function judgeOpenHeading({ block, headerRows, columns, doubts }: Draft, column: DraftColumn): void {
  if ((column.guess?.meaning === "name" || column.guess?.meaning === "model") && column.words.isWhole)
    column.basis = "harmless";
  const meant = column.guess ? undefined : symbolMeant(column.heading);
  if (!meant) return;
  doubts.unshift({
    place: { block, row: headerRows[0], column: column.index },
    text: `the heading ${quote(column.heading)} is not a parameter symbol; did you mean ${meant}?`,
    subject: subjectOf(column, columns),
    choices: [meant, "ignore"],
    isBlocking: true,
  });
}
