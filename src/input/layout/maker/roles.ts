import type { Chemistry } from "../../../sizing/chemistry";
import { positivesAmong } from "../../../sizing/plates";
import { mayBeBlank, textOf } from "../../block";
import { listedVoltsPerCell } from "../../values/cell-traits";
import { bareNumber, parseTyped } from "../../values/number-text";
import { converterFor, TIME, unitInHeading, VOLTAGE, wordsOf } from "../../values/units";
import { CELL_DATA, namesResistance } from "../catalogue";
import { headingOf, isDescriptive, RATE_SYMBOL } from "../heading";
import { TableMap } from "../map";
import { MAKER_MEANINGS } from "../../meanings";
import { isPhrase, plainWords, says } from "../vocabulary/vocabulary";
import { factsInText, isRatingSymbol, type Facts, type MakerBlock } from "./facts";

/** What the cells under a heading hold. `other` is not known. */
export type Role =
  | "model"
  | "capacity"
  | "voltage"
  | "nominal"
  | "plates"
  | "total plates"
  | "resistance"
  | "unlabelled"
  | "harmless"
  | "ignored"
  | "other";

/** A cell beside or above a series, with what its heading says it holds. */
export interface Label {
  role: Role;
  value?: unknown;
}

const BY_MEANING: Record<(typeof MAKER_MEANINGS)[number], Role> = {
  model: "model",
  capacity: "capacity",
  "end voltage": "voltage",
  "positive plates": "plates",
  resistance: "resistance",
  ignore: "ignored",
};

export function mappedRole(map: TableMap, column: number | undefined, heading: string): Role | undefined {
  const meaning =
    column === undefined ? map.meaning(heading, MAKER_MEANINGS) : map.column(column, [heading], MAKER_MEANINGS);
  return meaning && BY_MEANING[meaning];
}

/** A corner such as "Time (min)" heads the times, so says nothing of the cells under it. */
export function roleOf(text: string, chemistry: Chemistry): Role {
  if (text === "") return "unlabelled";
  const heading = headingOf(text);
  const { has, isWhole } = heading;
  if (namesResistance(heading)) return "resistance";
  const rate = plainWords(text.replace(/\bc (?=\d)/i, "c")).find((word) => RATE_SYMBOL.test(word));
  if ((rate && !isRatingSymbol(rate, chemistry)) || (isWhole && has("noInput", "price"))) return "harmless";
  if (has("perAh", "perPlate")) return "unlabelled";
  if (rate || has("capacity")) return "capacity";
  if (has("positivePlates")) return "plates";
  // As in "Number of plates (positive)".
  if (says(text, "totalPlates")) return /po[sz]|\+/i.test(text) ? "plates" : "total plates";
  if (has("notDischarge") || says(text, "notDischarge")) return isWhole ? "harmless" : "other";
  const isVoltage = has("voltage", "cutOff") || unitInHeading(text, VOLTAGE) !== undefined;
  if (isVoltage) return has("nominal") ? "nominal" : "voltage";
  const namesModel = has("model", "kind") || (has("name") && !has("countable")) || isPhrase(text, "cell", "name");
  if (namesModel) return "model";
  const isCorner =
    has("time", "duration") ||
    /\brates?\b/i.test(text) ||
    isPhrase(text, "unit") ||
    wordsOf(text).every((word) => converterFor(TIME, word));
  if (isCorner || factsInText(text, chemistry).values) return "unlabelled";
  return isDescriptive(heading, ...CELL_DATA) ? "harmless" : "other";
}

/** What a label beside or above a series says. */
function factsInLabel(value: unknown, role: Role, chemistry: Chemistry): Facts {
  const text = textOf(value);
  const number = bareNumber(value);
  if (role === "ignored" || role === "resistance") return {};
  if (role === "model") return { model: text };
  if (role === "plates") return { positivePlates: number };
  if (role === "total plates") {
    const positivePlates = positivesAmong(number ?? NaN);
    return positivePlates ? { positivePlates } : {};
  }
  if (role === "nominal") return { nominalVolts: bareNumber(parseTyped(value)?.digits ?? value) };
  if (role === "capacity" && number !== undefined) return factsInText(`${text} Ah`, chemistry);
  const isUnread = role === "other" || role === "harmless";
  if (number !== undefined) return isUnread ? {} : factsInText(`${number} V`, chemistry);

  const { model, mentionsAh, ...facts } = factsInText(text, chemistry, true);
  if (mentionsAh && !facts.values && role !== "capacity") facts.values = "Ah";
  if (isUnread) return facts.values ? { values: facts.values } : {};
  const isName = role !== "capacity" && (role !== "voltage" || !facts.hasStrayVolts);
  return model && isName ? { model, ...facts } : facts;
}

/** Labels under a heading of their own outrank the unlabelled. */
export function factsOfLabels(block: MakerBlock, labels: readonly Label[]): Facts {
  const filled = labels.filter(({ value }) => !mayBeBlank(block, value));
  const hasVoltage = filled.some(({ role }) => role === "voltage");
  const isOutranked = ({ role, value }: Label): boolean =>
    hasVoltage && role === "unlabelled" && bareNumber(value) !== undefined;
  // A part number is used as the model only if no other label names it.
  const rankOf = ({ role, value }: Label): number => (role !== "model" ? 0 : bareNumber(value) === undefined ? 2 : 1);
  const modelsLast = filled.filter((label) => !isOutranked(label)).sort((a, b) => rankOf(a) - rankOf(b));
  return Object.assign({}, ...modelsLast.map(({ value, role }) => factsInLabel(value, role, block.chemistry)));
}

/** The end voltage in a cell that holds nothing else: 1.8, "1,80 V", "10.8V". */
export function loneVolts(value: unknown, chemistry: Chemistry): number | undefined {
  const typed = parseTyped(value);
  const volts =
    !typed || typed.unit === "" || converterFor(VOLTAGE, typed.unit) ? bareNumber(typed?.digits ?? value) : undefined;
  return volts !== undefined && listedVoltsPerCell(volts, chemistry) !== undefined ? volts : undefined;
}
