import { chemistryEndingAt, endsAt, LEAD_ACID } from "../../sizing/chemistry";
import { mayBeBlank, quote, quoteText, textOf, type Place } from "../block";
import { filledRows, holdsNumbers, isNumberAt, lineText, textAt } from "../contents";
import { DRAWS, drawUnit } from "../layout/duty/headings";
import { headingOf } from "../layout/heading";
import { factsInText } from "../layout/maker/facts";
import type { MakerLayout } from "../layout/maker/maker";
import type { TableMap } from "../layout/map";
import { rowLabel, saysTotal } from "../layout/totals";
import { says } from "../layout/vocabulary/vocabulary";
import { columnsMeaning, subjectOf, type Doubt, type Proposal } from "../proposal";
import { claimsIn, type Claim } from "./claims";

// Titles, notes and remarks. Each that holds a number is listed, and one that may add to the table is a doubt.

const NAMES: Record<Claim["kind"], string> = {
  percentage: "a percentage",
  multiple: "a multiplier",
  factor: "a factor",
  count: "a count",
  load: "a load",
  time: "a time",
};

/** More lines than this suggest a header that was missed. They get one question together, not one each. */
const MOST_LOADS_ASKED = 2;

export function guardLines(proposal: Proposal, map: TableMap): void {
  const { block, table, layout, doubts } = proposal;
  const inTable = new Set([...layout.rows, ...layout.headerRows]);
  const asked = new Set(doubts.map(({ place }) => place.row));
  const outside = filledRows(block).filter((row) => !inTable.has(row));
  const isSettled = (subject: string): boolean => map.meaning(subject, ["ignore", "tt"]) !== undefined;
  const lines: string[] = (proposal.unreadLines = []);
  const lastRow = layout.rows[layout.rows.length - 1];
  const loads: Doubt[] = [];
  let isUnderHeadings = false;
  for (const row of outside) {
    const columns = block.cells[row].flatMap((value, column) => (mayBeBlank(block, value) ? [] : [column]));
    const [text, label] = [columns.map((column) => textOf(block.cells[row][column])).join(": "), rowLabel(block, row)];
    const numbers = columns.filter((column) => isNumberAt(block, row, column)).length;
    isUnderHeadings ||= numbers === 0 && columns.some((column) => headsDraws(textAt(block, row, column)));
    // A maker's table has rows of times, voltages and Tt besides its values.
    const isOfTable =
      layout.kind === "maker's table" ? numbers > 1 : row > layout.rows[0] && numbers > 0 && saysTotal(label);
    if (!/\d/.test(text) || isOfTable) continue;
    const claims = claimsIn(text).filter((claim) => matters(claim, text, proposal));
    if (claims.length > 0 || table !== "curve" || row > lastRow || !givesFacts(text, proposal)) lines.push(text);
    const place = { block, row, column: columns[0] };
    const isLoad = isOfDuty(proposal) && givesLoad(proposal, row, isUnderHeadings);
    // A user who has answered about this line as a load or as Tt has seen its figure. One who called it a group's
    // heading may not have.
    if (asked.has(row) || ((isLoad || table === "curve") && (isSettled(text) || isSettled(label)))) continue;
    const claim = claims.find((each) => !isSettled(each.text));
    if (isLoad) loads.push(loadDoubt(place, label));
    else if (claim) doubts.push({ ...claimDoubt(claim, text, place), onlyWarns: true });
  }
  if (loads.length <= MOST_LOADS_ASKED) return void doubts.unshift(...loads);
  const text = `${loads.length} lines that look like loads stand outside the table, from ${quote(loads[0].subject)} on. Give them rows under the header, or leave them out of the range.`;
  doubts.unshift({ ...loads[0], text, choices: [] });
}

/** One question for each column of remarks. A duty's remarks are compared with their own rows, in `load-names.ts`. */
export function guardRemarks(proposal: Proposal): void {
  const { block, layout, doubts } = proposal;
  if (isOfDuty(proposal) || layout.kind === "parameters") return;
  for (const column of layout.columns.filter(
    ({ basis, heading }) => basis === "harmless" && headingOf(heading).has("remark"),
  )) {
    const claimIn = (text: string): Claim | undefined => claimsIn(text).find((claim) => matters(claim, text, proposal));
    const row = layout.rows.find(
      (each) => !isNumberAt(block, each, column.index) && claimIn(textAt(block, each, column.index)),
    );
    if (row === undefined) continue;
    const text = textAt(block, row, column.index);
    const doubt = claimDoubt(claimIn(text)!, text, { block, row, column: column.index });
    doubts.push({ ...doubt, subject: subjectOf(column, layout.columns), onlyWarns: true });
  }
}

function isOfDuty({ table }: Proposal): boolean {
  return table === "duty" || table === "random";
}

function headsDraws(text: string): boolean {
  return drawUnit(text) !== undefined || headingOf(text).has("amperes", "watts");
}

/** "Continuous load | 10 | A", or a row of another table. It may be a row that was dropped, so formulas refuse it too. */
function givesLoad({ block, layout }: Proposal, row: number, isUnderHeadings: boolean): boolean {
  const label = rowLabel(block, row);
  const isOther = says(label, "total", "noInput");
  const namesLoad =
    !isOther && says(label, "load", "amperes", "watts", "random", "continuous") && !says(label, "voltage", "factor");
  const statesDraw = !isOther && claimsIn(lineText(block, block.cells[row])).some(({ kind }) => kind === "load");
  const isInDraws = columnsMeaning(layout, ...DRAWS, "period").some(({ index }) => isNumberAt(block, row, index));
  if (isUnderHeadings && isInDraws && !headingOf(label).isWhole) return true;
  return holdsNumbers(block, row) ? statesDraw || namesLoad : statesDraw && namesLoad;
}

function loadDoubt(place: Place, subject: string): Doubt {
  const line = lineText(place.block, place.block.cells[place.row]);
  const text = `${quote(line)} stands outside the table, and would be ignored. If it is a load, give it a row under the header.`;
  return { place, text, when: "If it is not a load", subject, choices: ["ignore"] };
}

export function claimDoubt(claim: Claim, line: string, place: Doubt["place"]): Doubt {
  const where = claim.text === line ? "" : ` in ${quoteText(line, 60)}`;
  return {
    place,
    text: `${quoteText(claim.text)}${where} looks like ${NAMES[claim.kind]}, and was not used. If it applies, include it in the table's values.`,
    when: "If nothing is missing",
    subject: claim.text,
    choices: ["ignore"],
  };
}

function matters({ kind, value, text, mayBeLabel }: Claim, line: string, proposal: Proposal): boolean {
  const { table, layout } = proposal;
  if (kind === "load") return isOfDuty(proposal) && !says(line, "total", "noInput");
  if (kind === "time" || !(kind === "count" ? /\p{L}{2}/u : /[\p{L}%×]/u).test(line)) return false;
  if (table !== "curve") return kind !== "count" || table === "duty" || (!mayBeLabel && value !== layout.rows.length);
  // In a maker's title, a whole number is part of a model's name, or tells how the cell is built.
  if (kind === "count") return !mayBeLabel && /\d \p{Ll}{4,}/u.test(text) && !says(text, "title", "cell");
  const { chemistry } = layout as Partial<MakerLayout>;
  const isVoltage = chemistry ? endsAt(chemistry, value) : chemistryEndingAt(value) !== undefined;
  return kind !== "factor" || !isVoltage || says(line, "factor", "growth", "multiple") || /multipl/i.test(line);
}

/** Whether the reader of a curve took a voltage, a rating, a temperature or a model from this line. */
function givesFacts(text: string, { layout }: Proposal): boolean {
  const { discharges = [], chemistry = LEAD_ACID } = layout as Partial<MakerLayout>;
  const { model, volts, ratedAh, ratedCelsius } = factsInText(text, chemistry);
  return (
    (volts ?? ratedAh ?? ratedCelsius) !== undefined ||
    (model !== undefined && discharges.some((each) => each.model === model))
  );
}
