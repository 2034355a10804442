import { sum } from "../../sizing/numeric";
import { figure, quoteText } from "../block";
import { agrees, isFilled, peek, roughNumber, textAt } from "../contents";
import { peekShare } from "../layout/duty/derived";
import type { DutyLayout } from "../layout/duty/duty-layout";
import { DRAWS } from "../layout/duty/headings";
import { headingOf } from "../layout/heading";
import { columnsMeaning, type Column, type Doubt, type Proposal } from "../proposal";
import type { TableMap } from "../layout/map";
import { PLACE_MEANINGS, type Meaning } from "../meanings";
import { says, wordsAfter } from "../layout/vocabulary/vocabulary";
import { START_MINUTES } from "../values/ranges";
import { claimsIn, type Claim } from "./claims";
import { claimDoubt } from "./unread-lines";

// A name or a remark may give a count or a time, and a label may give a count. It is a doubt unless the row's columns
// say the same.

type Duty = Proposal<DutyLayout>;

const LABELS: readonly Meaning[] = ["tag", ...PLACE_MEANINGS];

export function guardNames(duty: Duty, map: TableMap, outageMinutes = Infinity): void {
  const { block, layout, doubts } = duty;
  for (const column of layout.columns) {
    const role = roleOf(column);
    if (!role) continue;
    for (const row of layout.rows) {
      if (typeof block.cells[row][column.index] !== "string") continue;
      const [text, place] = [textAt(block, row, column.index), { block, row, column: column.index }];
      const doubt =
        role === "label" ? labelDoubt(duty, place, text) : doubtOf(duty, place, text, role === "name", outageMinutes);
      if (doubt && !map.meaning(text, ["ignore"]) && !map.meaning(doubt.subject, ["ignore"])) doubts.push(doubt);
    }
  }
}

/** Undefined for a column of figures or timings, and for one that describes something else, as "2 x 10 A" does under Fuse. */
function roleOf({ heading, meaning, basis }: Column): "name" | "remark" | "label" | undefined {
  const { has } = headingOf(heading);
  if (meaning === "name" || (basis === "harmless" && has("name", "period"))) return "name";
  if (LABELS.includes(meaning)) return "label";
  if (basis !== "harmless" || has("noInput", "voltage")) return undefined;
  return has("label", "number") ? "label" : "remark";
}

function doubtAbout(place: Doubt["place"], text: string, why: string, when: string): Doubt {
  return { place, text: `${quoteText(text, 70)} ${why}`, when, subject: text, choices: ["ignore"] };
}

function countDoubt(place: Doubt["place"], text: string, { value }: Claim): Doubt {
  const why = `looks like a count of ${figure(value)}, but only a column of quantities multiplies a load.`;
  return doubtAbout(place, text, why, "If the value is the total of all pieces");
}

/** Most figures in a label are codes, so a count needs a sign or a word. A capital X belongs to a code: X4, 52X. */
function labelDoubt(duty: Duty, place: Doubt["place"], text: string): Doubt | undefined {
  if (duty.layout.kind === "periods") return undefined;
  const claims = claimsIn(text.replace(/X(\d)|(\d)X/g, "$2K$1"));
  const isStated = ({ kind }: Claim): boolean => kind === "multiple" || says(text, "quantity");
  const count = claims.find((claim) => isStated(claim) && isUncounted(duty, place.row, claim, claims));
  if (!count) return undefined;
  // "4 pcs" alone is a count. "x4" may still be a code, and so may a part of a longer label.
  const isPlainCount = text.replace(/[()[\].]/g, "") === count.text && !/^(x\d+|\d+x)$/.test(count.text);
  return { ...countDoubt(place, text, count), onlyWarns: !isPlainCount };
}

function doubtOf(
  duty: Duty,
  place: Doubt["place"],
  text: string,
  isName: boolean,
  outageMinutes: number,
): Doubt | undefined {
  const isList = duty.layout.kind !== "periods";
  if (isName && isList && /^\D+$/.test(text) && wordsAfter(text, "quantity") !== undefined)
    return doubtAbout(
      place,
      text,
      "was taken as a load, but sounds like a count. A count needs a column of quantities.",
      "If it is a load",
    );
  const claims = claimsIn(text);
  // A spare circuit needs no value, so a note such as "Add 10 % spare" could be mistaken for one.
  if (isName && /\d/.test(text) && numbersIn(duty, place.row, ...DRAWS, "period").length === 0) {
    duty.unreadLines?.push(text);
    const claim = claims.find(({ kind, mayBeLabel }) => kind !== "time" && !mayBeLabel);
    return claim && { ...claimDoubt(claim, text, place), onlyWarns: true };
  }
  if (claims.length === 0) return undefined;
  const count = claims.find((claim) => isList && isUncounted(duty, place.row, claim, claims));
  if (count) return { ...countDoubt(place, text, count), onlyWarns: count.kind === "count" && namesOneDevice(text) };
  const time = claims.find(({ kind, value }) => kind === "time" && !hasTime(duty, place.row, value, outageMinutes));
  if (time) {
    const doubt = doubtAbout(
      place,
      text,
      "speaks of a time that is not in the row's start or duration. Give the time there.",
      "If the start and duration are right",
    );
    return { ...doubt, onlyWarns: !isName };
  }
  // A load may be named "Reserve of 20 %". In a remark, the same words ask for more than the row's value.
  const share = claims.find((claim) => !isName && isUnapplied(duty, place.row, claim));
  if (share) return claimDoubt(share, text, place);
  const isInrush =
    !isName && says(text, "inrush") && numbersIn(duty, place.row, "inrush", "inrush factor").length === 0;
  return isInrush ? { ...claimDoubt(claims[0], text, place), onlyWarns: true } : undefined;
}

/** Such as "86 lockout relay" or "24 port switch": a number, and then several words with no plural ending. */
function namesOneDevice(name: string): boolean {
  return /^\d+( [A-Za-z-]+){2,}$/.test(name) && !/([a-rtv-z]s|en|i)( |$)/.test(name);
}

function numbersIn({ block, layout }: Duty, row: number, ...meanings: Meaning[]): number[] {
  return columnsMeaning(layout, ...meanings).flatMap(({ index }) => roughNumber(block, row, index) ?? []);
}

function isUncounted(duty: Duty, row: number, { kind, value, mayBeLabel }: Claim, claims: readonly Claim[]): boolean {
  if (kind !== "multiple" && (kind !== "count" || mayBeLabel)) return false;
  const { block, layout } = duty;
  const counts = numbersIn(duty, row, "quantity", "repeats", "factor");
  // If the row has a quantity, a bare number is more likely a device number, as in "86 lockout relay".
  if (counts.length > 0 && (kind === "count" || counts.reduce((a, b) => a * b) >= value)) return false;
  const isTotal = ({ heading, index }: Column): boolean =>
    headingOf(heading).has("total") && isFilled(block, row, index);
  // "12 x 0.5 A" beside 6 A.
  const isProduct = (draw: number): boolean =>
    claims.some((each) => each.kind === "load" && agrees(draw, each.value * value));
  return !columnsMeaning(layout, ...DRAWS).some(isTotal) && !numbersIn(duty, row, ...DRAWS, "period").some(isProduct);
}

function isUnapplied({ block, layout }: Duty, row: number, { kind, value }: Claim): boolean {
  const shares = kind === "percentage" ? [value / 100, 1 + value / 100] : kind === "factor" ? [value] : [];
  const applied = columnsMeaning(layout, "factor", "efficiency", "inrush factor").map((column) =>
    peekShare(block, row, column),
  );
  return shares.length > 0 && !shares.some((share) => applied.some((each) => each && agrees(each, share)));
}

/** Whether the row starts or ends at this minute, or lasts this long. Any time under a minute counts as one minute. */
function hasTime({ block, layout }: Duty, row: number, minutes: number, outageMinutes: number): boolean {
  const isSame = (each: number): boolean => agrees(minutes, each) || (minutes <= 1 && each > 0 && each <= 1);
  // A matrix has its times in its headings.
  if (layout.kind === "matrix") return true;
  const minutesIn = (meaning: Meaning, at = row): number =>
    sum(columnsMeaning(layout, meaning).map((column) => peek(block, at, column, START_MINUTES) ?? 0));
  const { span, start: word, length } = layout.timings.get(row)!;
  const earlier = layout.kind === "periods" ? layout.rows.filter((each) => each < row) : [];
  const start =
    span?.from ??
    (minutesIn("start") ||
      minutesIn("elapsed", earlier[earlier.length - 1] ?? row) ||
      sum(earlier.map((each) => minutesIn("duration", each))));
  const isBrief = length === "momentary" || (!length && (word === "end" || word === "random"));
  const statedEnd = span?.to ?? (minutesIn("end") || minutesIn("elapsed"));
  const lasts = minutesIn("duration") || (statedEnd ? statedEnd - start : isBrief ? 1 : outageMinutes - start);
  const runsOn = start + lasts >= outageMinutes && lasts > 1;
  // Minutes may be counted inclusively, as in "2 to 30 min".
  return (
    [start, lasts, start + lasts, statedEnd].some(isSame) ||
    (runsOn && minutes >= outageMinutes) ||
    (start > 0 && minutes === start + 1)
  );
}
