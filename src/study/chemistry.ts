import { figure, InputError, listed, quote, textOf, valueAt } from "../input/block";
import { chemistriesNamedIn, mayNameOldBattery } from "../input/layout/chemistry";
import type { CurveSource } from "../input/read/curve";
import { hasName } from "../input/read/datasheet";
import type { Parameters } from "../input/read/parameters";
import { conventionalCelsius } from "../optimizer/conventional";
import type { Basis } from "../optimizer/study";
import { BATTERY_TYPES, NICKEL_CADMIUM, typesOf, type BatteryType, type Chemistry } from "../sizing/chemistry";
import type { Factors } from "../sizing/sections";
import type { Finding } from "./finding";
import { amountText } from "./shown-units";
import type { Sources } from "./sources";

// Keeps the chemistries apart. The curves and rules of one would give a plausible but wrong number for the other.

/** A tolerance, because a whole number of °F is not a whole number of °C. */
const SAME_KELVIN = 0.05;

export function typeOf(parameters: Parameters): BatteryType {
  return parameters.shown("type") as BatteryType;
}

export function chemistryOf(parameters: Parameters): Chemistry {
  return BATTERY_TYPES[typeOf(parameters)].chemistry;
}

/** Whether listed loads of under a minute keep their length. */
export function keepsSeconds({ countsSeconds }: Chemistry, curve: CurveSource | undefined): boolean {
  return countsSeconds && curve !== undefined && curve.kind !== "generic" && curve.shortestMinutes < 1;
}

/** `notes` receives what is only suspected. */
export function refuseOtherChemistry(sources: Sources, notes: Finding[]): void {
  refuseOtherCurve(sources);
  refuseOtherCells(sources, notes);
}

function refuseOtherCurve({ curve, parameters }: Sources): void {
  const chemistry = chemistryOf(parameters);
  if (curve.kind === "generic") {
    if (chemistry.isInPaper) return;
    throw parameters.refuse(
      "type",
      `the generic curves are for lead-acid. Give the ${chemistry.name} maker's table, or rows of minutes, Kt and Tt, as the curve.`,
    );
  }
  const advice = (other: Chemistry): string =>
    `type is ${typeOf(parameters)}. Set type to ${listed(typesOf(other), "or")}, or give a curve for ${chemistry.name}.`;
  if (curve.chemistry && curve.chemistry !== chemistry)
    throw new InputError(
      `it is a table for ${curve.chemistry.name} cells, but ${advice(curve.chemistry)}${ifMistaken(curve, chemistry)}`,
      curve.block,
    );
  if (curve.hasTt && chemistry.coldBy !== "Tt")
    throw new InputError(
      `it has Tt, which is for Ni-Cd and must not get the lead-acid temperature factor on top, but ${advice(NICKEL_CADMIUM)}`,
      curve.block,
    );
}

/**
 * A curve can be applied to any cell without an error. So also check the chemistry that the catalogue itself states.
 */
function refuseOtherCells({ curve, catalogue, parameters }: Sources, notes: Finding[]): void {
  const chemistry = chemistryOf(parameters);
  const strangers = catalogue.filter(
    ({ model, shownAs }) => shownAs && shownAs.chemistry !== chemistry && !hasOwnCurve(curve, model),
  );
  if (strangers.length === 0) return;
  const { model, capacityAh, shownAs } = strangers.find((row) => row.shownAs!.isSure) ?? strangers[0];
  const { chemistry: shown, place, isSure } = shownAs!;
  const [text, types] = [quote(valueAt(place)), listed(typesOf(shown), "or")];
  if (isSure) {
    const cell = model === "" ? `the cell of ${figure(capacityAh)} Ah` : quote(model);
    throw new InputError(
      `${cell} is no ${chemistry.name} cell, but type is ${typeOf(parameters)}. Take it out, or set type to ${types}. If ${text} misleads, add the map row "catalogue: chemistry=${chemistry.name}".`,
      place,
    );
  }
  notes.push({ code: "old-battery-named", text: textOf(valueAt(place)), chemistry: shown });
}

/** If the maker's table lists the model, its end voltages show the chemistry, whatever the name suggests. */
function hasOwnCurve(curve: CurveSource, name: string): boolean {
  return curve.kind === "maker" && name !== "" && curve.models.some((model) => hasName(model, name));
}

/** The chemistry that a battery's name shows, if that is not the study's. */
export function foreignChemistry({ curve, catalogue, parameters }: Sources, name: string): Chemistry | undefined {
  const [named, another] = chemistriesNamedIn(name);
  const isKnown = hasOwnCurve(curve, name) || catalogue.some(({ model }) => hasName({ name: model }, name));
  if (!named || another || named === chemistryOf(parameters) || isKnown || mayNameOldBattery(name)) return undefined;
  return named;
}

/** Extra advice in case the table's chemistry was misread. Changing the type would then be the wrong fix. */
function ifMistaken(curve: Exclude<CurveSource, { kind: "generic" }>, { name, cellsInBlocks }: Chemistry): string {
  if (curve.kind === "table") return ` If its title is misleading, add the map row "chemistry=${name}".`;
  const hasUnreadBlocks = cellsInBlocks.length === 1 && curve.models.some(({ rows }) => rows[0].cellsInBlock);
  return hasUnreadBlocks ? ` If these are ${name} blocks, keep the type, and give their end voltages per cell.` : "";
}

/** Refuses `K_half` if the chemistry has no heat rule, and a cold room if the curve has no Tt for it. */
export function refuseWithoutRule(study: Basis, curve: CurveSource, parameters: Parameters): void {
  const { chemistry, ratedCelsius } = study;
  if (!chemistry.hasHeatRule && parameters.isGiven("K_half"))
    throw parameters.refuse(
      "K_half",
      `that rule is for lead-acid, and no such rule is known for ${chemistry.name}. Write "off".`,
    );
  if (chemistry.coldBy !== "Tt" || curve.kind === "generic") return;
  const celsius = conventionalCelsius(study);
  const symbol = celsius < study.coldestCelsius ? "theta_size" : "theta_min";
  const degrees = (value: number): string => amountText(study.units, "°C", value, 4);
  if (!curve.hasTt && celsius < ratedCelsius - SAME_KELVIN)
    throw parameters.refuse(
      symbol,
      `that is below theta_rated, ${degrees(ratedCelsius)}, and the curve has no Tt. The lead-acid temperature factors do not hold for ${chemistry.name}: add the maker's Tt for ${degrees(celsius)}.`,
    );
  const ofTt = curve.ttTemperature;
  if (!ofTt || celsius >= ofTt.celsius - SAME_KELVIN) return;
  const advice = `Give the maker's Tt for ${degrees(celsius)} or colder`;
  throw parameters.refuse(
    symbol,
    ofTt.isStated
      ? `the curve's Tt is for ${degrees(ofTt.celsius)}. ${advice}.`
      : `the curve's Tt seems to be for ${degrees(ofTt.celsius)}, the coldest that it names. ${advice}, with its temperature in its label.`,
  );
}

/** For the formulas, which take the temperature factor as a number. */
export function refuseFactorOnTt(hasTt: boolean, { temperature }: Factors): void {
  if (hasTt && temperature !== 1)
    throw new InputError(
      `tempFactor is ${figure(temperature, 4)}, but the curve has Tt, which allows for the cold already (IEEE 1115). It must be 1.`,
    );
}
