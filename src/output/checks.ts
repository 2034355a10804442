import type { UnitSystem } from "../optimizer/study";
import type { Check, Verdict } from "../assess/checks";
import { shownUnit, shownValue } from "../study/shown-units";
import { decimals, formatValue, GENERAL, type FormattedTable } from "./table";

const PLACES: Record<string, number> = { Ah: 1, min: 1, V: 1, "m³/h": 1, cfm: 1, "": 3 };

export function shownCheck(units: UnitSystem, check: Check): Check {
  const [value, limit, margin] = [check.value, check.limit, check.margin].map(
    (figure) => figure && shownValue(units, check.unit, figure),
  );
  return { ...check, value, limit, margin, unit: shownUnit(units, check.unit) };
}

export function checkPlaces({ unit }: Check): number {
  return PLACES[unit];
}

export function checkFormat(check: Check): string {
  return decimals(checkPlaces(check));
}

/** "Lowest voltage (V), at least". */
export function checkLabel({ what, unit, bound }: Check): string {
  return `${what}${unit && ` (${unit})`}${bound ? `, ${bound}` : ""}`;
}

/** "≥ 188.0". */
export function limitText(check: Check): string {
  return check.limit === undefined ? "" : `${check.must} ${formatValue(check.limit, checkFormat(check))}`;
}

export function verdictText({ verdict }: Check): string {
  return verdict === "fail" ? "FAIL" : verdict;
}

/** Under a header. `withMargins` adds a fifth column. */
export function checksTable(checks: readonly Check[], withMargins: boolean): FormattedTable {
  const width = withMargins ? 5 : 4;
  const rows = checks.map((check) => [
    checkLabel(check),
    verdictText(check),
    check.value ?? "",
    limitText(check),
    check.margin ?? "",
  ]);
  const formats = checks.map((check) => [GENERAL, GENERAL, checkFormat(check), GENERAL, checkFormat(check)]);
  return {
    values: [["Check", "Verdict", "Value", "Limit", "Margin"], ...rows].map((row) => row.slice(0, width)),
    formats: [Array(5).fill(GENERAL), ...formats].map((row) => row.slice(0, width)),
  };
}

/** For a row of a fleet: the checks that did not pass. */
export function checksInBrief(checks: readonly Check[]): string {
  const named = (verdict: Verdict, lead: string): string[] => {
    const names = checks.filter((check) => check.verdict === verdict).map(({ what }) => what);
    return names.length > 0 ? [`${lead}: ${names.join(", ")}.`] : [];
  };
  return [...named("fail", "Fails"), ...named("not checked", "Not checked")].join(" ") || "All checks pass.";
}

export const DIP_NOTE = "The dip of the first minutes shows only if the maker's short times include it.";
