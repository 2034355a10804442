import type { OutdoorYear } from "../operation/outdoor-year";
import { costOf, type Candidate } from "../optimizer/candidate";
import { impliedPrices } from "../optimizer/implied-prices";
import { MAX_LOAD_FACTOR, type Limit } from "../optimizer/sensitivity";
import type { Study, UnitSystem } from "../optimizer/study";
import { figure, listed } from "../input/block";
import type { KtCurve } from "../sizing/kt-curve";
import { bankText, designFigures } from "../jobs/battery-name";
import type { DesignFigures } from "../study/finding";
import { amountText, shownUnit, shownValue } from "../study/shown-units";

export function minutesText(minutes: number): string {
  return `${Number(minutes.toFixed(1))} min`;
}

/** What the curve's values are. */
export function ktName({ withoutTt }: KtCurve): string {
  return withoutTt ? "Kt × Tt" : "Kt";
}

export function designText(design: Candidate | DesignFigures): string {
  const { capacityAh, model, strings, cells, mode } = "design" in design ? designFigures(design) : design;
  return `${bankText({ cell: { capacityAh, model }, strings })}, ${cells} cells, mode ${mode}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function outdoorText({ count, mean, coldest, warmest }: OutdoorYear, units: UnitSystem = "SI"): string {
  const [average, from, to] = [mean, coldest, warmest].map((celsius) => shownValue(units, "°C", celsius));
  const unit = shownUnit(units, "°C");
  return `${counted(count, "reading")}, mean ${average.toFixed(2)} ${unit}, from ${from.toFixed(1)} to ${to.toFixed(1)} ${unit}`;
}

/** "EUR a year", or without a currency "a year". */
export function yearly(currency: string): string {
  return `${currency} a year`.trim();
}

/** "Cost (EUR a year)", or without a currency "Cost a year". */
export function yearlyHeading(what: string, currency: string): string {
  return currency ? `${what} (${yearly(currency)})` : `${what} a year`;
}

/** How `other` differs from `chosen`, in sentences: first what speaks for it, then what speaks against it. */
export function tradeOff(chosen: Candidate, other: Candidate, currency: string, units: UnitSystem = "SI"): string {
  const [from, to] = [chosen.design, other.design];
  const changes: [gain: number, places: number, lead: string, unit: string, better: string, worse: string][] = [
    [costOf(chosen) - costOf(other), 0, "Costs", yearly(currency), "less", "more"],
    [other.minutes - chosen.minutes, 1, "Lasts", "min", "longer", "less"],
    [(to.reliability - from.reliability) * 100, 1, "Reliability is", "points", "higher", "lower"],
    [
      shownValue(units, "m³/h", from.airflowM3h - to.airflowM3h),
      1,
      "Needs",
      shownUnit(units, "m³/h"),
      "less air",
      "more air",
    ],
    [to.bank.capacityAh - from.bank.capacityAh, 0, "Has", "Ah", "more", "less"],
    [(to.margin - from.margin) * 100, 1, "The margin is", "points", "higher", "lower"],
  ];
  const sentences = (sign: number): string[] =>
    changes.flatMap(([gain, places, lead, unit, better, worse]) => {
      const size = Number((gain * sign).toFixed(places));
      return size > 0 ? [`${lead} ${size} ${unit} ${sign > 0 ? better : worse}.`] : [];
    });
  return [...sentences(1), ...sentences(-1)].join(" ") || "The same on every count.";
}

/** The price of one shown unit of airflow, from that of 1 m³/h. */
export function airPrice(units: UnitSystem, perCubicMetre: number): number {
  return perCubicMetre / shownValue(units, "m³/h", 1);
}

/** What the choice rests on: the rules that the cheapest battery meets, or what the weights mean in money. */
export function goalText(study: Study, { design }: Candidate): string {
  if (study.goal === "cheapest") {
    const rules = [
      `lasts ${minutesText(study.autonomyMinutes.max)}`,
      study.minMargin > 1 && `keeps a margin of ${figure(study.minMargin)}`,
      study.sizingCelsius < Infinity &&
        `is sized for a room of ${amountText(study.units, "°C", study.sizingCelsius)} or colder`,
      study.holdsVoltage && `holds ${figure(study.voltages.systemMinVolts)} V at every moment`,
      study.minReliability > 0 && `has a reliability of at least ${figure(study.minReliability)}`,
      study.airflowLimit < Infinity && `needs at most ${amountText(study.units, "m³/h", study.airflowLimit)} of air`,
    ].filter((rule) => rule !== false);
    return `Cost alone decides, among the designs that meet the rules: the battery ${listed(rules, "and")}.`;
  }
  const prices = impliedPrices(study, design);
  if (!prices) return "Cost has no say, so these weights would pay any price for the least gain.";
  const worth = [
    ["an hour of autonomy", prices.hourOfAutonomy],
    ["a point of reliability", prices.pointOfReliability],
    [`1 ${shownUnit(study.units, "m³/h")} of airflow`, airPrice(study.units, prices.cubicMetreOfAir)],
  ] as const;
  const priced = worth.flatMap(([what, price]) =>
    price === undefined ? [] : [`${what} at ${price.toFixed(price < 10 ? 2 : 0)} ${yearly(study.currency)}`],
  );
  return `Near this design, the weights value ${listed(priced, "and")}.`;
}

/** Rounded down, so that the choice does hold at the figure. */
export function loadGrowthText({ value, successor }: Limit): string {
  const percent = Math.floor((value - 1) * 1000 + 1e-6) / 10;
  const caveat = "Before that, the battery may already need a warmer room or last less long.";
  if (value === MAX_LOAD_FACTOR) return `The choice holds even if every load grows by ${percent} %. ${caveat}`;
  const beyond = successor ? `${designText(successor)} wins` : "nothing in the catalogue fits";
  return `Every load can grow by ${percent} % before the choice changes; then ${beyond}. ${caveat}`;
}

/** Rounded inwards, so that the choice does hold at both figures. */
export function weightRangeText({ lowest, highest }: { lowest: Limit; highest: Limit }): string {
  const from = Math.ceil(lowest.value * 1000 - 1e-6) / 1000;
  const to = Math.floor(highest.value * 1000 + 1e-6) / 1000;
  const below = lowest.successor ? ` Below: ${designText(lowest.successor)}.` : "";
  const above = highest.successor ? ` Above: ${designText(highest.successor)}.` : "";
  return `The choice holds from ${from} to ${to}.${below}${above}`;
}

export const OBJECTIVE_NAMES = ["Autonomy", "Cost", "Reliability", "Airflow"] as const;
