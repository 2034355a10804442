import { safeText } from "../../input/safe-text";
import type { FreeName } from "../templates/common";
import type { TitleBlock } from "./title-block";

/** Excel's limit, in UTF-16 units. */
const LONGEST_NAME = 31;
/** It leaves room for " (2)". */
const LONGEST_REPORT_NAME = 26;
/** A long revision shortens the kind, down to so many letters. */
const SHORTEST_KIND = 3;

/**
 * Returns the function that names a sheet after a user's text, as Excel allows it. No name is given twice, whatever its
 * letter case, and none of `taken`. `freeName` knows the workbook's other sheets.
 */
export function sheetNamer(taken: readonly string[], freeName: FreeName): (text: string) => string {
  const keyOf = (name: string): string => name.toUpperCase().toLowerCase();
  // Excel keeps "History" for itself.
  const keys = new Set(["History", ...taken].map(keyOf));
  return (text) => {
    const plain = allowedText(text);
    for (let copy = 1; ; copy++) {
      const suffix = copy > 1 ? ` (${copy})` : "";
      const wanted = (shortened(plain, LONGEST_NAME - suffix.length) || "Battery") + suffix;
      if (keys.has(keyOf(wanted))) continue;
      const name = freeName(wanted);
      if (name.length > LONGEST_NAME || keys.has(keyOf(name))) continue;
      keys.add(keyOf(name));
      return name;
    }
  };
}

/** "Sizing, North, rev B", or "Sizing report" if the title block names neither a place nor a revision. */
export function reportSheetName(
  kind: "Sizing" | "Optimisation" | "Check" | "Fleet" | "Test" | "Plan",
  { project, substation, revision = "" }: TitleBlock,
): string {
  const [own, ofProject, mark] = [substation, project, revision].map((text) => shortened(allowedText(text), Infinity));
  const ending = mark && shortened(`, rev ${mark}`, LONGEST_REPORT_NAME - SHORTEST_KIND);
  const start = shortened(kind, LONGEST_REPORT_NAME - ending.length);
  const room = LONGEST_REPORT_NAME - start.length - ending.length - ", ".length;
  const place = shortened(own || ofProject, Math.max(room, 0));
  return place || ending ? `${start}${place && `, ${place}`}${ending}` : `${kind} report`;
}

/** Spaces take the place of what a sheet's name cannot hold. In a file, _x0041_ would stand for a letter. */
function allowedText(text: string): string {
  return safeText(text).replace(/([\s[\]:*?/\\]|_(?=x[\da-f]{4}_))+/gi, " ");
}

/** With no apostrophe at either end, and no half of a character. */
function shortened(text: string, length: number): string {
  return text
    .replace(/^[ ']+/, "")
    .slice(0, length)
    .replace(/[ '\p{Cs}]+$/u, "");
}
