import { isOfFeeder, type Check, type FeederCheck } from "../assess/check";
import { describePlace, figure, listed, quote } from "../input/block";
import { doubtWarning } from "../input/layout/doubts";
import { safeText } from "../input/safe-text";
import type { UnitSystem } from "../optimizer/study";
import { typesOf } from "../sizing/chemistry";
import { CONVENTIONAL_AGING } from "../sizing/sections";
import type { Finding, FindingCode, FindingFigures } from "../study/finding";
import { findSamples, type Samples } from "../study/samples";
import { amountText } from "../study/shown-units";
import type { Sources } from "../study/sources";
import { feederProblem, placesInText, WHEN_TITLES, wordCheck } from "./checks";
import { counted, designText, minutesText, yearly } from "./words";

const MOST_NAMED = 5;

/** The one catalogue of warnings. */
const WORDS: { [Code in FindingCode]: (figures: FindingFigures[Code], units: UnitSystem) => string } = {
  // The inputs.
  unconfirmed: ({ doubt }) => doubtWarning(doubt),
  "reader-note": ({ text }) => text,
  samples: ({ samples }) => samplesText(samples),
  "sample-random-load": ({ amperes, repeats }) =>
    `The sample random load, I_R = ${repeats} × ${figure(amperes)} A, adds to your loads. Give your own I_R, or 0 if your list includes the random load.`,
  "theta-size-may-be-blank": () =>
    `theta_size was read as 0 °C. If its cell is blank, write "set point" there: a formula sees a blank as 0.`,
  "may-be-fahrenheit": ({ symbol, celsius }) =>
    `${symbol} was read as ${figure(celsius)} °C, though units is US. Write "${figure(celsius)} °F" or "${figure(celsius)} °C" in its cell.`,
  "may-be-hours": ({ minutes }) =>
    `t_aut_max is only ${figure(minutes)} minutes. If hours were meant, write "${figure(minutes)} h".`,
  "warmth-is-free": () =>
    "The room loses no heat, so warmth comes free. If the room has no HVAC, set theta_max equal to theta_min.",
  "year-is-past": ({ year }) => `year is ${year}, so "today" lies in the past.`,
  "fixed-count-misses": ({ count, fewest, most, miss }) =>
    `The fixed count of ${count} cells misses the voltage window (at least ${fewest} and at most ${most} cells) by ${figure(miss * 100, 2)} %.`,

  // The duty.
  "lowest-current-replaced": ({ lowest, amperes }) =>
    `The duty's lowest current, ${figure(lowest, 4)} A, became the fleet's ${figure(amperes, 4)} A. If part of that load is switched, give the duty as a load list.`,
  "continuous-load-added": () =>
    "No load of the list starts at 0 without a duration, so the fleet's continuous load was added to them all.",
  "random-loads-added": () => "I_R and the duty's random loads were added. Check that none is counted twice.",
  "no-random-load": () => "There is no random load: I_R is 0 or blank. Check that breaker tripping is in the duty.",
  "duty-shortened": ({ enteredMinutes, minutes }) =>
    `The duty as entered lasts ${minutesText(enteredMinutes)}; this battery is sized for ${minutesText(minutes)}.`,
  "duty-stretched": ({ enteredMinutes }) =>
    `The duty as entered lasts only ${minutesText(enteredMinutes)}, and its longest period was stretched to fit. If its times are hours, say so in their heading.`,
  "loads-never-start": ({ names }) =>
    `The outage ends before the start of ${namesText(names)}. For a load that comes at the end of the outage, write "end" as its start.`,
  "idle-end": ({ minutes }) =>
    `No load runs for ${minutesText(minutes)} at the end of the outage. The load list may be for a shorter outage, or its times may be hours.`,

  // The cases and the feeders.
  "board-in-no-list": ({ board, place }) =>
    `${describePlace(place)}: No case names the board ${quote(board)}, so its loads run only in the cases that feed all boards. Check its spelling.`,
  "no-case-feeds-all": ({ boards }) =>
    `No case feeds all boards, so no battery was checked for the whole station. The boards are ${namesText(boards)}. For a closed tie, list its boards in one case, with commas.`,
  "many-batteries": ({ names }) =>
    `The cases name ${names.length} batteries, and the totals count all of them: ${namesText(names)}. Check their spelling.`,
  "standing-loads-with-event": ({ names }) =>
    `A load that lasts the whole outage has an event: ${namesText(names)}. It is left out of the cases without that event. If it always runs, clear its event.`,
  "loads-end-with-study": ({ names, minutes }) =>
    `A load ends with the study's outage, at ${minutesText(minutes)}, but a case lasts longer: ${namesText(names)}. In that case, a momentary load keeps its time, and any other load runs on. If the load must come last, give it the start "end".`,
  "feeders-never-live": ({ names, place }) =>
    `${describePlace(place)}: No case uses the feeder to ${namesText(names)}, so nothing was checked there. A tie is closed only in a case that has both its boards.`,
  "loads-without-board": ({ names }) =>
    `No board is given for ${namesText(names)}. Such a load is taken to be on every main board, so no feeder after a main board carries it.`,
  "case-room-may-be-blank": ({ name, celsius }, units) =>
    `theta_min of the case ${quote(name)} arrived as 0, as a blank cell does in a formula. The case was judged at ${amountText(units, "°C", celsius)}. Write "0 °C" there, or a dash to use the study's theta_min.`,
  "system-unused": () =>
    "The tables of cases and feeders were not used, as they are for the study's own substation. All loads were added, and no feeder was checked.",
  "feeder-checks": ({ verdict, names, worst }, units) =>
    `${names.length > 1 ? `The feeders ${namesText(names)} ${verdict === "fails" ? "fail" : "are not proved"}. ` : ""}${feederProblem(worst, units)}`,

  // The cells and their curves.
  "kt-table-has-one-voltage": () =>
    "end_voltage is system, but a table of Kt holds one end voltage only. That voltage is taken to be Uc_min.",
  "curve-ends-too-low": ({ endVolts, cellMinVolts }) =>
    `The curve ends at ${figure(endVolts)} V, below Uc_min: the cell may be too small to hold ${figure(cellMinVolts)} V.`,
  "resistance-unread": ({ problem }) => `${problem} That cell's fault current was not worked out.`,
  "voltage-row-unread": ({ problem }) => `${problem} The voltage was worked out without that row and those beyond it.`,
  "model-left-out": ({ problem }) => `${problem} That model was left out of the choice.`,
  "model-matched": ({ inCatalogue, inTable }) =>
    `The catalogue's ${quote(inCatalogue)} was taken to be the table's ${quote(inTable)}.`,
  "table-of-blocks": ({ table, cells, volts }) =>
    `The ${table} is for ${volts} V blocks of ${cells} cells, so cells_per_unit is ${cells}, and a price is that of a block.`,
  "other-rated-temperature": ({ tableCelsius, ratedCelsius }, units) =>
    `The maker's table is for ${amountText(units, "°C", tableCelsius)}, but theta_rated is ${amountText(units, "°C", ratedCelsius)}.`,
  "old-battery-named": ({ text, chemistry }) =>
    `The catalogue's ${quote(text)} was taken to speak of the old battery. If the new cells are ${chemistry.name}, set type to ${listed(typesOf(chemistry), "or")}.`,
  "kt-after-float": () =>
    "Kt must be for Ni-Cd cells after long float charging (IEEE 1115). Values after a constant-current charge give too small a battery. Ask the maker which values these are.",
  "tt-for-coldest": () => "Tt must be the maker's for the coldest electrolyte.",
  "table-has-no-tt": () =>
    "The table has no Tt, so tempFactor must be the maker's factor for the coldest electrolyte. LAB.KTEMP is for lead-acid.",
  "tt-temperature-unstated": ({ celsius }, units) =>
    `The curve does not say which temperature its Tt is for. It must be the maker's for ${amountText(units, "°C", celsius, 4)} or colder.`,
  "no-fault-rule": ({ chemistry }) =>
    `Fault current: not checked. IEC 61660-1 is for lead-acid, so ask the maker of the ${chemistry.name} cells.`,

  // The worksheet.
  "generic-curve": () => "The Kt curve is generic. A purchase should rest on the maker's discharge table.",
  "before-curve": ({ minutes }) =>
    `The curve starts at ${figure(minutes)} min, so shorter loads are oversized. Ask the maker for the 1-minute rate.`,
  "past-curve": ({ minutes, values }) =>
    `The curve ends at ${figure(minutes)} min. For longer times, ${values} was extended in proportion to time.`,
  "distant-points": ({ values, models, isOfInstalled }) =>
    `${isOfInstalled ? "Installed battery: " : ""}${models ? `${listed(models, "and")}: ` : ""}${values} was interpolated between distant points, which can undersize the battery. Add rows to the curve for the times in use.`,
  "credit-for-heat": ({ factor }) =>
    `The temperature factor ${figure(factor, 4)} takes credit for heat. Usual practice keeps it at 1 or more.`,
  "low-aging-factor": ({ factor }) =>
    `The aging factor K_a is ${figure(factor, 4)}, below ${CONVENTIONAL_AGING}. It covers a fall to ${(100 / factor).toFixed(0)} % of the rated capacity, and batteries usually stay in service down to 80 %.`,
  "low-margin": ({ margin }) => `The design margin K_dm is only ${figure(margin, 4)}. Practice keeps 1.10 to 1.15.`,
  "charger-too-small": ({ amperes, dutyAmperes }) =>
    `The charger's ${amperes.toFixed(1)} A are below the ${figure(dutyAmperes, 4)} A that the duty draws for over a minute. If the charger must carry that load, set I_standing or I_other.`,
  "shorter-outage-fails": ({ minutes }) =>
    `The installed battery carries the required outage, but not one of just over ${minutesText(minutes)}.`,
  "under-a-minute": ({ needs, unit }) => {
    const each = needs.map(
      ({ model, asSized, withFullMinute }) =>
        `${model ?? "it"} needs ${withFullMinute.toFixed(1)} ${unit} in place of ${asSized.toFixed(1)}`,
    );
    return `A load of under a minute was sized on the curve's shorter times, as IEEE 485 allows. For lead-acid, common practice counts a full minute. Then ${firstFew(each)}.`;
  },

  // The room.
  "above-boost-voltage": ({ cellVolts, chemistry: { boostVolts, isInPaper }, isByUdcMax }) =>
    `${isByUdcMax ? "At Udc_max a cell has" : "A cell is charged at up to"} ${figure(cellVolts, 4)} V, but the gas currents of EN 50272-2 hold only up to ${boostVolts.toFixed(2)} V. ` +
    `${isInPaper ? "The airflow was raised for an estimate of the gas current." : "So the airflow can be too small."} Ask the maker for the gas current at that voltage.`,

  // The voltages.
  "models-dip": ({ endVolts, dips }) =>
    `A model can fit the worksheet while its voltage dips below ${figure(endVolts, 4)} V a cell. To hold that voltage throughout, ${firstFew(dips.map(({ model, neededAh }) => `${model} needs ${neededAh.toFixed(1)} Ah`))}. LAB.VOLTAGE shows the dip.`,
  "voltage-check": ({ check, offersRequire, hasTwoConditions }, units) =>
    voltageProblem(check, units, hasTwoConditions) +
    (offersRequire && check.verdict === "fail"
      ? " With U_check = require, the battery is chosen to hold that voltage."
      : ""),
  "voltage-distant-points": () =>
    "The voltage was read between distant points of the maker's table, and can be too high. Add values for the times between those points.",
  "loads-below-udc-min": ({ names, worstVolts, systemMinVolts }) =>
    `After the feeders, the voltage is below Udc_min, ${figure(systemMinVolts)} V, at ${namesText(names)}. The lowest is ${worstVolts.toFixed(1)} V. To have such a load checked, give its "Min voltage (V)".`,
  "loads-without-cable": ({ names }) =>
    `No cable length and section are given for ${namesText(names)}, so only U_drop was counted as voltage drop.`,

  // The optimum.
  "below-conventional": ({ capacityAh, neededAh, celsius, margin }, units) =>
    `${figure(capacityAh)} Ah is below the ${neededAh.toFixed(1)} Ah that conventional factors (${amountText(units, "°C", celsius)}, margin ${figure(margin)}) ask for.`,
  "counts-on-hvac": ({ celsius, coldMinutes, minutes }, units) =>
    `This counts on the HVAC. If the room falls to ${amountText(units, "°C", celsius)}, the battery lasts ${minutesText(coldMinutes)}, not ${minutesText(minutes)}.`,
  "no-margin": () => "There is no design margin. Practice keeps 1.10 to 1.15: set K_dm_min.",
  "maintenance-by-cost": ({ mode, reliability }) =>
    `No reliability is required, so the maintenance was chosen by cost: mode ${mode}, with a reliability of ${figure(reliability, 3)}. Set R_min to require more.`,
  "shorter-than-t-aut-min": () =>
    "An outage shorter than t_aut_min can need more than this battery has, because the battery has less time to recover.",
  "maintenance-of-lead-acid": ({ chemistry }) =>
    `The maintenance modes, with their margins and reliabilities, are the paper's, for lead-acid. For ${chemistry.name}, follow the maker's plan, and set the margin by K_dm_min.`,
  "near-tie": ({ rival, behind }) =>
    `Near-tie: ${designText(rival)} ${"cost" in behind ? `costs only ${behind.cost.toFixed(2)} ${yearly(behind.currency)} more` : `scores only ${figure(behind.score, 2)} worse`}.`,
  adopted: ({ optimum }) => `This design was adopted by hand. The optimum is ${designText(optimum)}.`,
  "proof-cut-short": ({ gap }) =>
    `The proof reached its work limit: a design may score up to ${figure(gap, 2)} better.`,

  // Life and renewal.
  "heat-not-checked": ({ celsius, chemistry }, units) =>
    `Life in a room at ${amountText(units, "°C", celsius, 3)}: not checked. Heat shortens the life, so SL must be the ${chemistry.name} maker's figure for that room.`,
  "heat-not-counted": ({ celsius, ratedCelsius, share }, units) =>
    `A room at ${amountText(units, "°C", celsius, 3)} shortens the life of cells rated at ${amountText(units, "°C", ratedCelsius)}, to about ${percentText(share)} of SL or less. That is not counted: set K_half.`,
  "growth-not-sized": ({ growth }) =>
    `The new battery is sized for today's loads: growth, ${figure(100 * growth)} % a year, is used only for the renewal year and the successor of an installed battery. Allow for growth in K_dm_min.`,
  "by-age-alone": () =>
    "The installed capacity is not given, so its renewal goes by age alone. The battery may be too small today.",
  "test-again": ({ testYear, atOwnRate, atUsualRate, decides }) =>
    `Test the installed battery again. The line through its test of ${testYear} gives ${percentText(atOwnRate)} today, but the usual decline since then leaves ${percentText(atUsualRate)}${decides ? ", which is too small" : ""}. The lower figure was used.`,
  "successor-check": ({ worst, others }, units) =>
    `Its successor carries the duty, but ${worst.verdict === "fail" ? "fails" : "is not proved in"} another check. ` +
    (isOfFeeder(worst) ? feederProblem(worst as FeederCheck, units) : voltageProblem(worst, units)) +
    (others > 0 ? ` It also does not pass ${counted(others, "further check")}.` : ""),

  // A capacity test.
  "test-due": ({ testYear, dueYear }) =>
    `Test the installed battery again. Its last test was in ${testYear}, so the next falls due in ${dueYear}.`,
  "test-of-nicd": ({ ttCelsius }, units) =>
    ttCelsius === undefined
      ? "No correction for temperature was made. These Ni-Cd cells need the maker's Tt for the temperature of the test, and the table states none."
      : `The only correction for temperature is the maker's Tt for ${amountText(units, "°C", ttCelsius)}, since these cells are Ni-Cd.`,
  "test-needs-life": () =>
    "The year of the next test ignores the battery's age, since its service life is not given. Give SL.",
  "test-differs-from-row": ({ tested, inRow }) => {
    const [here, there] = [tested, inRow].map(
      ({ cells, strings }) => `${counted(strings, "string")} of ${cells} cells`,
    );
    return `The test was evaluated for ${here}, but the battery's row has ${there}. Check which is right.`;
  },
  "current-strays": ({ amperes, meanAmperes, place }) =>
    `${describePlace(place)}: The current is ${figure(amperes, 4)} A, which is more than 5 % from its mean of ${figure(meanAmperes, 4)} A. The methods hold for a constant current.`,
  "test-paused": ({ place }) =>
    `${describePlace(place)}: The discharge has a pause here. The current counts as 0 A between the two rows under load, so log the moments at which the load stops and starts. A battery recovers in a pause, so the result is less certain.`,
  "log-has-gap": ({ minutes, place }) =>
    `${describePlace(place)}: The log has no row for the ${minutesText(minutes)} before this one. That time was counted as discharge. If the test had a pause there, the capacity is less.`,
  "starts-on-charge": ({ place }) =>
    `${describePlace(place)}: This row has the current of the test, but the voltage of a charge. The discharge was counted from the next row.`,
  "voltage-recovers": ({ place }) =>
    `${describePlace(place)}: The voltage falls to the end voltage here, and then rises again under load. The test was ended here. If this reading is wrong, clear it.`,
  "one-string-logged": ({ strings }) =>
    `The log has the cells of one string, but the battery has ${strings}. A weak cell in another string would not be seen.`,
  "cells-do-not-add-up": ({ volts, ofCells, place }) =>
    `${describePlace(place)}: The battery has ${figure(volts, 5)} V, but its cells add up to ${figure(ofCells, 5)} V. The battery's voltage was used. Check the links and the log.`,
  "cells-unread": ({ numbers }) =>
    `The log has no late reading for number ${numbers.slice(0, MOST_NAMED).join(", ")}${numbers.length > MOST_NAMED ? ` and ${numbers.length - MOST_NAMED} more` : ""}. A weak cell there would not be seen.`,
  "rate-beyond-table": ({ minutes }) =>
    `The maker's table stops at ${minutesText(minutes)}, and was extended with the same Ah. So this capacity may be a little too high. IEC needs no extension.`,

  // A given battery.
  "due-again": () => "Its successor's life also ends within the horizon. The programme holds only the first purchase.",
  "bid-needs-life": () => "This row has a price, but no service life. Give SL to get its cost a year and its rank.",
  "bids-differ": ({ differing }) =>
    `The bids are not judged on the same terms: they differ in ${listed(differing, "and")}. Their ranks may mislead.`,
  "cells-assumed": ({ cells }) =>
    `The number of cells is not given, so the fewest admissible were taken: ${cells}. Give the number under "Cells".`,
  "no-multiple-of-model": ({ statedAh, ratedAh, model, strings, countedAh, place }) =>
    `${describePlace(place)}: The installed ${figure(statedAh)} Ah are ${statedAh % ratedAh === 0 ? `not ${counted(strings, "string")}` : "no multiple"} of the ${figure(ratedAh)} Ah of ${quote(model)}, so ${figure(countedAh)} Ah were counted. Give any parallel strings under "Strings".`,
  "worst-curve": ({ model, capacityAh, place }) =>
    `${describePlace(place)}: ${model ? `No rated model is named ${quote(model)}` : `No model is rated ${figure(capacityAh)} Ah`}, so the installed battery got the worst curve of the maker's table.`,
  "other-chemistry": ({ model, chemistry, type }) =>
    `Installed battery: not checked. ${quote(model)} is ${chemistry.name}, but type is ${type}. Judge it in a study of its own type.`,
  "judged-as": ({ chemistry }) =>
    `The installed battery was judged as ${chemistry.name}. If it is lead-acid, judge it in a study of that type.`,
  "price-unread": ({ problem }) => `${problem} The price was left out.`,
  "age-unread": ({ problem }) => `${problem} Its test was not counted, so the battery cannot pass.`,
};

export function wordFinding(finding: Finding, units: UnitSystem = "SI"): string {
  return safeText((WORDS[finding.code] as (figures: Finding, units: UnitSystem) => string)(finding, units));
}

/** Each sentence once, in the order of the findings. */
export function wordFindings(findings: readonly Finding[], units: UnitSystem = "SI"): string[] {
  return [...new Set(findings.map((finding) => wordFinding(finding, units)))];
}

/** For a page that gets signed, or read in full: the warnings, with every sample named after the doubts. */
export function withSamples(warnings: readonly string[], sources: Sources): string[] {
  const samples = findSamples(sources);
  const ofSamples = Object.values(samples).some(Boolean) ? [samplesText(samples)] : [];
  return [...new Set([...sources.doubts.map(doubtWarning), ...ofSamples, ...warnings])];
}

/** For a check of a voltage that does not pass. */
function voltageProblem(check: Check, units: UnitSystem, namesConditions = false): string {
  const worded = wordCheck(check, units);
  const { what, value, bound, limit, verdict, note } = worded;
  const name = namesConditions ? `${what} ${WHEN_TITLES[check.when].toLowerCase()}` : what;
  if (verdict === "not checked") return `${name}: not checked. ${note}`;
  const reached =
    value === undefined ? "" : `${bound ? `${bound} ` : ""}${value.toFixed(placesInText(worded))} V, and `;
  return `${name}: ${reached}${figure(limit!)} V are needed. ${note}`;
}

function samplesText(samples: Samples): string {
  return `These inputs are still samples, not your data: ${Object.values(samples).filter(Boolean).join("; ")}.`;
}

function percentText(share: number): string {
  return `${(100 * share).toFixed(0)} %`;
}

function namesText(names: readonly string[]): string {
  return firstFew(names.map(quote));
}

function firstFew(texts: readonly string[]): string {
  const more = texts.length > MOST_NAMED ? [`${texts.length - MOST_NAMED} more`] : [];
  return listed([...texts.slice(0, MOST_NAMED), ...more], "and");
}
