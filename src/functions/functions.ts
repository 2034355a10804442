// The LAB formulas. The build turns these JSDoc comments into functions.json, which is the help that Excel shows.
// Ids and argument order are public interface: only ever append an optional argument.

import { figure, InputError, isBlankBlock, isSingleCell, mayBeBlank, NothingFitsError } from "../input/block";
import { confirmed } from "../input/layout/doubts";
import { UserMap } from "../input/layout/map";
import { findModel } from "../input/read/datasheet";
import { modelCurve } from "../input/read/model-curve";
import { readTemperatures } from "../input/read/temperatures";
import { readNumber } from "../input/values/quantity";
import { BATTERY_TYPES } from "../sizing/chemistry";
import { boundaryMetres, incidentEnergy, WORKING_CM } from "../operation/arc-flash";
import { cableDrop } from "../operation/cable";
import { chargerAmperes } from "../operation/charger";
import { hvacCost } from "../operation/hvac";
import { maintenanceCost, maintenanceFactor, reliability as modeReliability } from "../operation/maintenance";
import { serviceLifeOver, USUAL_HALVING_KELVIN } from "../operation/service-life";
import { faultCurrents, shortCircuitAmperes } from "../operation/short-circuit";
import { chargingAirflow, hydrogenFlow, openingCm2, standardAirflow } from "../operation/ventilation";
import { outcomeOf } from "../optimizer/outcome";
import { runToEnd } from "../optimizer/steps";
import { assessValues, batteryAnswer, nothingFitsText, sizingValues } from "../output/battery-answer";
import { testValues } from "../output/capacity-test";
import { wordFindings } from "../output/findings";
import { curveValues, dutyValues, selectionValues, voltageValues } from "../output/formula-tables";
import { resultTable } from "../output/result";
import { activeTableValues } from "../output/sizing-table";
import { padded } from "../output/table";
import { worksheetValues } from "../output/worksheet";
import { ktAt } from "../sizing/kt-curve";
import { largest, smallest } from "../sizing/numeric";
import { covers } from "../sizing/sections";
import { TABLE_RATED_CELSIUS, temperatureFactor } from "../sizing/temperature";
import { answerOf } from "../output/answer";
import { autonomyOf } from "../jobs/autonomy";
import { requireCounts } from "../study/counts";
import { checkModels, selectionFindings } from "../jobs/selection";
import { evaluateTest } from "../jobs/capacity-test";
import { checkBatteries, checkInputs } from "../jobs/check";
import { checkOffers, sizeBattery } from "../jobs/size";
import { solve } from "../jobs/solve";
import { sourcesOf } from "../study/sources";
import { readSizingStudy, readStudy } from "../study/study";
import { readTested } from "../study/tested";
import { voltageRows } from "../assess/voltage";
import { watchStamp } from "../stamp-relay";
import {
  block,
  cable,
  cellVoltages,
  copperCelsius,
  endVoltage as readEndVoltage,
  factors,
  factorsFor,
  faultCircuit,
  formula,
  number,
  oneCell,
  optional,
  refuseReversed,
  systemVolts,
  text,
} from "./arguments";
import { sizingOf, sizingWithWarnings } from "./sizing-arguments";
import {
  confirmedWithoutMap,
  curveArgument,
  dutyOverOutage,
  dutyWithRandom,
  familyArgument,
  modelsArgument,
  offeredCapacities,
  outageArgument,
  outdoorYear,
  surveyArguments,
  userMap,
} from "./table-arguments";
import * as ranges from "../input/values/ranges";

/**
 * Kt in hours: the rated Ah that one ampere needs for this time. For a curve with Tt, it is Kt × Tt.
 * @customfunction KT
 * @param minutes Discharge time in minutes. A range spills.
 * @param [curve] An end voltage from 1.69 to 1.81 for the generic curves (default 1.81), or rows of minutes, Kt and any Tt.
 */
export function kt(minutes: any[][], curve?: any[][]): any[][] {
  return formula(() => {
    const times = block("minutes", minutes);
    const ktCurve = curveArgument(curve, new UserMap(), confirmedWithoutMap);
    const ktOf = (row: number, column: number): number =>
      ktAt(ktCurve, readNumber({ block: times, row, column }, "minutes", ranges.MINUTES));
    const isGap = (value: unknown): boolean => mayBeBlank(times, value) && !isSingleCell(times);
    return padded<number | string>(
      times.cells.map((cells, row) => cells.map((value, column) => (isGap(value) ? "" : ktOf(row, column)))),
      "",
    );
  });
}

/**
 * The IEEE 485 temperature factor, for lead-acid only.
 * @customfunction KTEMP
 * @param celsius The electrolyte's lowest temperature, °C.
 * @param [ratedCelsius] The temperature at which the cells are rated, °C (default 25).
 */
export function ktemp(celsius: any, ratedCelsius?: any): number {
  return formula(() => {
    const rated = optional("ratedCelsius", ratedCelsius, ranges.RATED_CELSIUS) ?? TABLE_RATED_CELSIUS;
    return temperatureFactor(number("celsius", celsius, ranges.electrolyteCelsius(rated)), rated);
  });
}

/**
 * The capacity in Ah that a duty needs, by IEEE 485, or with Tt by IEEE 1115.
 * @customfunction QNEED
 * @param duty Rows of amperes and minutes, in order of time.
 * @param random Amperes for one minute, or rows of amperes, minutes and repeats. 0 for none.
 * @param tempFactor The temperature factor: LAB.KTEMP for lead-acid, and 1 for a curve with Tt.
 * @param [margin] The design margin as a factor (default 1.15).
 * @param [aging] The aging factor (default 1.25).
 * @param [curve] An end voltage for the generic curves (default 1.81), or rows of minutes, Kt and any Tt.
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 */
export function qneed(
  duty: any[][],
  random: any[][],
  tempFactor: any,
  margin?: any,
  aging?: any,
  curve?: any[][],
  map?: any[][],
): number {
  return formula(() => sizingOf({ duty, random, tempFactor, margin, aging, curve, map }).neededAh);
}

/**
 * The IEEE 485 or IEEE 1115 worksheet, section by section, down to the needed capacity, or with Rt to the plates.
 * @customfunction WORKSHEET
 * @param duty Rows of amperes and minutes, in order of time.
 * @param random Amperes for one minute, or rows of amperes, minutes and repeats. 0 for none.
 * @param tempFactor The temperature factor: LAB.KTEMP for lead-acid, and 1 for a curve with Tt.
 * @param [margin] The design margin as a factor (default 1.15).
 * @param [aging] The aging factor (default 1.25).
 * @param [curve] An end voltage for the generic curves (default 1.81), rows of minutes, Kt and any Tt, or rows of minutes and Rt under those headings.
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 */
export function worksheet(
  duty: any[][],
  random: any[][],
  tempFactor: any,
  margin?: any,
  aging?: any,
  curve?: any[][],
  map?: any[][],
): any[][] {
  return formula(() => worksheetValues(sizingWithWarnings({ duty, random, tempFactor, margin, aging, curve, map })));
}

/**
 * The minutes that a battery lasts: it carries every outage up to that length.
 * @customfunction AUTONOMY
 * @param capacity The battery's rated capacity, Ah.
 * @param duty Rows of amperes and minutes in order of time, or a load list with its headings.
 * @param random Amperes for one minute, or rows of amperes, minutes and repeats. 0 for none.
 * @param tempFactor The temperature factor: LAB.KTEMP for lead-acid, and 1 for a curve with Tt.
 * @param [margin] The design margin as a factor (default 1.15).
 * @param [aging] The aging factor (default 1.25).
 * @param [curve] An end voltage for the generic curves (default 1.81), or rows of minutes, Kt and any Tt.
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 * @param [udcMin] The lowest system voltage, V. A load list in W or kW needs it.
 * @param [udcMax] The highest system voltage, V. A load list in ohms needs it.
 * @param [outage] The minutes that a load list was made for, as t_aut_max. A load that reaches it runs on in a longer outage.
 */
export function autonomy(
  capacity: any,
  duty: any[][],
  random: any[][],
  tempFactor: any,
  margin?: any,
  aging?: any,
  curve?: any[][],
  map?: any[][],
  udcMin?: any,
  udcMax?: any,
  outage?: any,
): number {
  return formula(() => {
    const capacityAh = number("capacity", capacity, ranges.CAPACITY_AH);
    const own = userMap(map, { duty, random, curve });
    const ktCurve = curveArgument(curve, own, confirmed);
    // No outage lasts 0 minutes, so that is a blank.
    const minutes = optional("outage", outage || null, ranges.AUTONOMY_MINUTES);
    const given = outageArgument(duty, random, { minutes, volts: systemVolts(udcMin, udcMax) }, own, ktCurve);
    return autonomyOf(given, ktCurve, capacityAh, factorsFor([ktCurve], tempFactor, margin, aging));
  });
}

/**
 * The smallest capacity that covers the need, Ah.
 * @customfunction CELLSIZE
 * @param needed The needed capacity, Ah.
 * @param capacities The capacities on offer, Ah, in any order.
 */
export function cellsize(needed: any, capacities: any[][]): number {
  return formula(() => {
    const neededAh = number("needed", needed, ranges.NEEDED_AH);
    const offered = offeredCapacities(capacities);
    const sufficient = offered.filter((capacityAh) => covers(capacityAh, neededAh));
    if (sufficient.length > 0) return smallest(sufficient);
    throw new NothingFitsError(
      `Nothing fits: needed is ${figure(neededAh)} Ah, and the largest of the capacities is ${figure(largest(offered))} Ah.`,
    );
  });
}

/**
 * A column of the cell counts that keep the battery within the system's voltages.
 * @customfunction NCELLS
 * @param udcMin The lowest system voltage, V, with any cable drop added.
 * @param udcMax The highest system voltage, V.
 * @param ucMin A cell's voltage at the end of discharge, V.
 * @param ucMax A cell's voltage on charge, V.
 */
export function ncells(udcMin: any, udcMax: any, ucMin: any, ucMax: any): number[][] {
  return formula(() => {
    const voltages = {
      systemMinVolts: number("udcMin", udcMin, ranges.SYSTEM_VOLTS),
      systemMaxVolts: number("udcMax", udcMax, ranges.SYSTEM_VOLTS),
      ...cellVoltages(ucMin, ucMax),
    };
    refuseReversed(voltages.systemMinVolts, voltages.systemMaxVolts);
    return requireCounts(voltages, 1).map((count) => [count]);
  });
}

/**
 * The maintenance factor, which serves as the design margin.
 * @customfunction KMAINT
 * @param mode The maintenance mode, from 1 (most care) to 5 (least).
 */
export function kmaint(mode: any): number {
  return formula(() => maintenanceFactor(number("mode", mode, ranges.MODE)));
}

/**
 * The battery's reliability under a maintenance mode, from 0 to 1.
 * @customfunction RELIABILITY
 * @param mode The maintenance mode, from 1 (most care) to 5 (least).
 * @param life The service life, years.
 */
export function reliability(mode: any, life: any): number {
  return formula(() => modeReliability(number("mode", mode, ranges.MODE), number("life", life, ranges.LIFE_YEARS)));
}

/**
 * The cost of maintenance a year.
 * @customfunction MAINTCOST
 * @param mode The maintenance mode, from 1 (most care) to 5 (least).
 * @param inspection The cost of one inspection.
 * @param revision The cost of one revision.
 * @param test The cost of one capacity test.
 * @param life The service life, years.
 */
export function maintcost(mode: any, inspection: any, revision: any, test: any, life: any): number {
  return formula(() => {
    const prices = {
      inspection: number("inspection", inspection, ranges.COST),
      revision: number("revision", revision, ranges.COST),
      capacityTest: number("test", test, ranges.COST),
    };
    return maintenanceCost(number("mode", mode, ranges.MODE), prices, number("life", life, ranges.LIFE_YEARS));
  });
}

/**
 * The cost a year of holding the battery room at a temperature.
 * @customfunction HVACCOST
 * @param celsius The room's set point, °C.
 * @param outdoor A column of evenly spaced outdoor temperatures over whole years, °C.
 * @param hExt Heat loss to the outdoors, W/K.
 * @param hAdj Heat loss to the adjacent rooms, W/K.
 * @param adjCelsius The temperature of the adjacent rooms, °C.
 * @param cop The HVAC's coefficient of performance.
 * @param price The price of a kWh.
 */
export function hvaccost(
  celsius: any,
  outdoor: any[][],
  hExt: any,
  hAdj: any,
  adjCelsius: any,
  cop: any,
  price: any,
): number {
  return formula(() => {
    const room = {
      outdoor: outdoorYear(outdoor),
      exteriorWattsPerKelvin: number("hExt", hExt, ranges.HEAT_LOSS),
      adjacentWattsPerKelvin: number("hAdj", hAdj, ranges.HEAT_LOSS),
      adjacentCelsius: number("adjCelsius", adjCelsius, ranges.AIR_CELSIUS),
      cop: number("cop", cop, ranges.COP),
      pricePerKwh: number("price", price, ranges.ENERGY_PRICE),
    };
    if (!room.outdoor && room.exteriorWattsPerKelvin > 0)
      throw new InputError("outdoor is blank; it must be a column of temperatures.");
    return hvacCost(room, number("celsius", celsius, ranges.AIR_CELSIUS));
  });
}

/**
 * The airflow in m³/h for vented cells on charge at the highest system voltage (Ribič et al., Eq. 24).
 * @customfunction QAIR
 * @param cells The number of cells in series.
 * @param capacity The capacity of all strings together, Ah.
 * @param udcMax The highest system voltage, V.
 */
export function qair(cells: any, capacity: any, udcMax: any): number {
  return formula(() => {
    const count = number("cells", cells, ranges.CELL_COUNT);
    return chargingAirflow(
      count,
      number("capacity", capacity, ranges.CAPACITY_AH),
      number("udcMax", udcMax, ranges.SYSTEM_VOLTS),
      "vented",
    );
  });
}

/**
 * The airflow in m³/h by EN 50272-2 and IEC 62485-2. Their gas currents hold up to 2.40 V a cell, or 1.55 V for Ni-Cd.
 * @customfunction VENTILATION
 * @param cells The number of cells in series.
 * @param capacity The rated capacity of all strings together, Ah: C10 for lead-acid, C5 for Ni-Cd.
 * @param [igas] Gas current, mA/Ah. Float and boost: vented 5 and 20, valve-regulated 1 and 8, Ni-Cd 5 and 50 (default 20).
 */
export function ventilation(cells: any, capacity: any, igas?: any): number {
  return formula(() => {
    const gas = optional("igas", igas, ranges.IGAS) ?? BATTERY_TYPES.vented.boostIgas;
    return standardAirflow(
      number("cells", cells, ranges.CELL_COUNT),
      number("capacity", capacity, ranges.CAPACITY_AH),
      gas,
    );
  });
}

/**
 * The free area in cm² that the inlet and the outlet each need for natural ventilation.
 * @customfunction OPENING
 * @param airflow The airflow, m³/h, as LAB.VENTILATION gives it.
 */
export function opening(airflow: any): number {
  return formula(() => openingCm2(number("airflow", airflow, ranges.AIRFLOW)));
}

/**
 * The best cell, cell count, autonomy, room temperature and maintenance, with warnings. Seeded, so repeatable.
 * @customfunction OPTIMIZE
 * @param parameters Rows of symbol and value, as the task pane's examples have them.
 * @param duty Rows of amperes and minutes, or a load list.
 * @param catalogue Rows of capacity, price and optionally a model name.
 * @param outdoor A column of outdoor temperatures, °C. Give "" if the room loses no heat to the outdoors.
 * @param [curve] An end voltage, rows of minutes and Kt, or a maker's table (default: generic, at Uc_min).
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 * @param [cases] One row a case, under the headings Name, Battery, Boards and Events.
 * @param [feeders] One row a feeder, under the headings Name, From, Length (m), Section (mm²), Device and Rating (A).
 */
export function optimize(
  parameters: any[][],
  duty: any[][],
  catalogue: any[][],
  outdoor: any[][],
  curve?: any[][],
  map?: any[][],
  cases?: any[][],
  feeders?: any[][],
): any[][] {
  return formula(() => {
    const survey = surveyArguments({ parameters, duty, catalogue, outdoor, curve, cases, feeders }, map);
    const reading = readStudy({ ...sourcesOf(survey), keepsSi: true });
    const outcome = outcomeOf(runToEnd(solve(reading)));
    return resultTable(answerOf(outcome, reading)).values;
  });
}

/**
 * A maker's discharge table as rows of minutes, Kt and any Tt, for use as a curve.
 * @customfunction KTTABLE
 * @param datasheet The maker's table of amperes or Ah, with its title and headings.
 * @param ratedAh The model's rated capacity, Ah.
 * @param endVoltage The end voltage, per cell or per block.
 * @param [model] The model's name, if the table has several.
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 */
export function kttable(datasheet: any[][], ratedAh: any, endVoltage: any, model?: any, map?: any[][]): any[][] {
  return formula(() => {
    const table = block("datasheet", datasheet);
    const capacityAh = number("ratedAh", ratedAh, ranges.CAPACITY_AH);
    const asked = readEndVoltage(endVoltage);
    const listed = modelsArgument(datasheet, userMap(map, { curve: datasheet }), { ...asked, ratedAh: capacityAh });
    return curveValues(modelCurve(findModel(listed, text(model), capacityAh, table), capacityAh, asked.endVolts));
  });
}

/**
 * A load list as a duty: rows of amperes and minutes, then the random loads.
 * @customfunction DUTYCYCLE
 * @param loads A load list with its headings, such as Name, Value, Unit, Quantity, Start and Duration, or a period matrix.
 * @param autonomy The length of the outage, minutes.
 * @param [udcMin] The lowest system voltage, V. Loads in W or kW need it.
 * @param [udcMax] The highest system voltage, V. Loads in ohms need it.
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 */
export function dutycycle(loads: any[][], autonomy: any, udcMin?: any, udcMax?: any, map?: any[][]): any[][] {
  return formula(() => {
    const volts = systemVolts(udcMin, udcMax);
    const minutes = number("autonomy", autonomy, ranges.AUTONOMY_MINUTES);
    return dutyValues(dutyOverOutage(loads, minutes, volts, userMap(map, { duty: loads })));
  });
}

/**
 * The same as LAB.MODELS. Prefer that: SELECT is also the name of an Excel 4 macro, which Excel may not allow.
 * @customfunction SELECT
 * @param datasheet The maker's table of amperes or Ah, with its title and headings.
 * @param endVoltage The end voltage, per cell or per block.
 * @param duty Rows of amperes and minutes, in order of time.
 * @param random Amperes for one minute, or rows of amperes, minutes and repeats. 0 for none.
 * @param tempFactor The temperature factor: LAB.KTEMP for lead-acid, and 1 for a curve with Tt.
 * @param [margin] The design margin as a factor (default 1.15).
 * @param [aging] The aging factor (default 1.25).
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 */
export function select(
  datasheet: any[][],
  endVoltage: any,
  duty: any[][],
  random: any[][],
  tempFactor: any,
  margin?: any,
  aging?: any,
  map?: any[][],
): any[][] {
  return models(datasheet, endVoltage, duty, random, tempFactor, margin, aging, map);
}

/**
 * An estimate of a lead-acid battery's steady short-circuit current, A; LAB.ISCPEAK gives the higher peak. Chargers and motors are left out.
 * @customfunction ISC
 * @param cells The number of cells in series.
 * @param cellMilliohm One cell's internal resistance, mΩ.
 * @param [circuitMilliohm] The resistance of links and cables to the fault, mΩ (default 0).
 * @param [strings] The number of parallel strings (default 1).
 */
export function isc(cells: any, cellMilliohm: any, circuitMilliohm?: any, strings?: any): number {
  return formula(() => shortCircuitAmperes(faultCircuit(cells, cellMilliohm, circuitMilliohm, strings)));
}

/**
 * The charger's rated current in A, by IEEE 946.
 * @customfunction CHARGER
 * @param removedAh The charge that the duty takes out, Ah.
 * @param hours The recharge time, hours.
 * @param continuous The continuous load, A.
 * @param [other] The largest non-continuous load on the charger, A (default 0).
 * @param [efficiency] Ah to put back for each Ah removed: 1.1 vented (default), 1.15 valve-regulated, 1.4 Ni-Cd.
 * @param [factor] Margin and derating, as a factor (default 1).
 */
export function charger(
  removedAh: any,
  hours: any,
  continuous: any,
  other?: any,
  efficiency?: any,
  factor?: any,
): number {
  return formula(() =>
    chargerAmperes({
      removedAh: number("removedAh", removedAh, ranges.REMOVED_AH),
      rechargeHours: number("hours", hours, ranges.RECHARGE_HOURS),
      continuousAmperes: number("continuous", continuous, ranges.AMPERES),
      otherAmperes: optional("other", other, ranges.AMPERES) ?? 0,
      rechargeFactor: optional("efficiency", efficiency, ranges.SURCHARGE) ?? BATTERY_TYPES.vented.rechargeFactor,
      designFactor: optional("factor", factor, ranges.SURCHARGE) ?? 1,
    }),
  );
}

/**
 * A cell's voltage during the duty: minute, amperes, Ah removed, volts and a note, for each period's start and end.
 * @customfunction VOLTAGE
 * @param capacity The battery's rated capacity, Ah.
 * @param duty Rows of amperes and minutes, in order of time.
 * @param random Amperes for one minute, or rows of amperes, minutes and repeats. 0 for none.
 * @param tempFactor The temperature factor: LAB.KTEMP for lead-acid, and 1 for a curve with Tt.
 * @param [margin] The design margin as a factor (default 1.15).
 * @param [aging] The aging factor (default 1.25).
 * @param [datasheet] The maker's table, with its title and headings (default: the generic curves).
 * @param [model] The model's name, if the table has several.
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 */
export function voltage(
  capacity: any,
  duty: any[][],
  random: any[][],
  tempFactor: any,
  margin?: any,
  aging?: any,
  datasheet?: any[][],
  model?: any,
  map?: any[][],
): any[][] {
  return formula(() => {
    const capacityAh = number("capacity", capacity, ranges.CAPACITY_AH);
    const own = userMap(map, { duty, random, curve: datasheet });
    const given = dutyWithRandom(duty, random, own, confirmed);
    const family = familyArgument(datasheet, text(model), capacityAh, own);
    const applied = factorsFor(
      family.map(({ curve }) => curve),
      tempFactor,
      margin,
      aging,
    );
    return voltageValues(voltageRows({ family, capacityAh, factors: applied }, given));
  });
}

/**
 * The voltage drop in a pair of stranded copper conductors, V. A metric section has the resistance of IEC 60228.
 * @customfunction VDROP
 * @param amperes The current in the cable, A.
 * @param metres The cable's length one way, m.
 * @param mm2 The section of one conductor, mm², or a text such as "12 AWG".
 * @param [celsius] The conductor's temperature, °C (default 20).
 */
export function vdrop(amperes: any, metres: any, mm2: any, celsius?: any): number {
  return formula(() =>
    cableDrop(number("amperes", amperes, ranges.AMPERES), cable(metres, mm2), copperCelsius(celsius)),
  );
}

/**
 * The peak of a lead-acid battery's short-circuit current by IEC 61660-1, A. Chargers and motors are left out.
 * @customfunction ISCPEAK
 * @param cells The number of cells in series.
 * @param cellMilliohm One cell's internal resistance, mΩ.
 * @param [circuitMilliohm] The resistance of links and cables to the fault, mΩ (default 0).
 * @param [strings] The number of parallel strings (default 1).
 */
export function iscpeak(cells: any, cellMilliohm: any, circuitMilliohm?: any, strings?: any): number {
  return formula(() => faultCurrents(faultCircuit(cells, cellMilliohm, circuitMilliohm, strings)).peak);
}

/**
 * Checks each model of a maker's table on its own curve: model, rated Ah, needed Ah, spare % and whether it fits.
 * @customfunction MODELS
 * @param datasheet The maker's table of amperes or Ah, with its title and headings.
 * @param endVoltage The end voltage, per cell or per block.
 * @param duty Rows of amperes and minutes, in order of time.
 * @param random Amperes for one minute, or rows of amperes, minutes and repeats. 0 for none.
 * @param tempFactor The temperature factor: LAB.KTEMP for lead-acid, and 1 for a curve with Tt.
 * @param [margin] The design margin as a factor (default 1.15).
 * @param [aging] The aging factor (default 1.25).
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 */
export function models(
  datasheet: any[][],
  endVoltage: any,
  duty: any[][],
  random: any[][],
  tempFactor: any,
  margin?: any,
  aging?: any,
  map?: any[][],
): any[][] {
  return formula(() => {
    const own = userMap(map, { duty, random, curve: datasheet });
    const asked = readEndVoltage(endVoltage);
    const listed = modelsArgument(datasheet, own, asked);
    const given = dutyWithRandom(duty, random, own, confirmed);
    const checks = checkModels(listed, asked.endVolts, given, factors(tempFactor, margin, aging));
    return selectionValues(checks, wordFindings(selectionFindings(listed, checks, asked.endVolts, given)));
  });
}

/**
 * A lead-acid battery's service life in years, which heat shortens by a rule of thumb. Cold earns no credit.
 * @customfunction LIFE
 * @param years The life at the rated temperature, years.
 * @param celsius The cells' temperature, °C, or a range of evenly spaced readings.
 * @param [ratedCelsius] The temperature at which the life is rated, °C (default 25).
 * @param [halving] The heat that halves the life, K: about 10 vented (default), 8 valve-regulated.
 */
export function life(years: any, celsius: any[][], ratedCelsius?: any, halving?: any): number {
  return formula(() => {
    const ratedYears = number("years", years, ranges.LIFE_YEARS);
    const rule = {
      ratedCelsius: optional("ratedCelsius", ratedCelsius, ranges.RATED_CELSIUS) ?? TABLE_RATED_CELSIUS,
      halvingKelvin: optional("halving", halving, ranges.HALVING_KELVIN) ?? USUAL_HALVING_KELVIN,
    };
    return serviceLifeOver(ratedYears, rule, readTemperatures(block("celsius", celsius), rule.ratedCelsius));
  });
}

/**
 * The positive plates that a duty needs by IEEE 485, not rounded. A cell has twice its positive plates and one more.
 * @customfunction PLATES
 * @param rt Rows of minutes and amperes per positive plate, to the end voltage.
 * @param duty Rows of amperes and minutes, in order of time.
 * @param random Amperes for one minute, or rows of amperes, minutes and repeats. 0 for none.
 * @param tempFactor The temperature factor, as LAB.KTEMP gives it.
 * @param [margin] The design margin as a factor (default 1.15).
 * @param [aging] The aging factor (default 1.25).
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 */
export function plates(
  rt: any[][],
  duty: any[][],
  random: any[][],
  tempFactor: any,
  margin?: any,
  aging?: any,
  map?: any[][],
): number {
  return formula(() => sizingOf({ duty, random, tempFactor, margin, aging, curve: rt, map, rtName: "rt" }).neededAh);
}

/**
 * The hydrogen that a battery on charge gives off, m³/h at 25 °C. 100 times as much air keeps it at 1 %.
 * @customfunction HYDROGEN
 * @param cells The number of cells in series.
 * @param amperes The charging current that makes gas, of all strings together, A.
 */
export function hydrogen(cells: any, amperes: any): number {
  return formula(() =>
    hydrogenFlow(number("cells", cells, ranges.CELL_COUNT), number("amperes", amperes, ranges.DISCHARGE_AMPERES)),
  );
}

/**
 * Whether each battery is good enough: its verdict and figures, and then its checks and warnings.
 * @customfunction ASSESS
 * @param parameters Rows of symbol and value: Udc_min, Udc_max, Uc_min, Uc_max, t_aut_max, theta_min, and any others.
 * @param duty Rows of amperes and minutes, or a load list.
 * @param batteries One row a battery, under headings such as Name, Model, Capacity (Ah), Cells and Commissioned.
 * @param [curve] An end voltage, rows of minutes and Kt, or a maker's table (default: the generic curves).
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 * @param [cases] One row a case, under the headings Name, Battery, Boards and Events.
 * @param [feeders] One row a feeder, under the headings Name, From, Length (m), Section (mm²), Device and Rating (A).
 */
export function assess(
  parameters: any[][],
  duty: any[][],
  batteries: any[][],
  curve?: any[][],
  map?: any[][],
  cases?: any[][],
  feeders?: any[][],
): any[][] {
  return formula(() => {
    const inputs = checkInputs(surveyArguments({ parameters, duty, batteries, curve, cases, feeders }, map));
    const rows = runToEnd(checkBatteries({ ...inputs, shared: { ...inputs.shared, keepsSi: true } }));
    return assessValues(rows.map((row) => batteryAnswer(row, "SI")));
  });
}

/**
 * The smallest battery that passes, sized conventionally, and why the next smaller one does not. It needs no prices.
 * @customfunction SIZING
 * @param parameters Rows of symbol and value: Udc_min, Udc_max, Uc_min, Uc_max, t_aut_max, theta_min, and any others.
 * @param duty Rows of amperes and minutes, or a load list.
 * @param catalogue Rows of capacity and optionally a model name. Give "" to choose among the maker's table's models.
 * @param [curve] An end voltage, rows of minutes and Kt, or a maker's table (default: generic, at Uc_min).
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 * @param [cases] One row a case, under the headings Name, Battery, Boards and Events.
 * @param [feeders] One row a feeder, under the headings Name, From, Length (m), Section (mm²), Device and Rating (A).
 * @param [table] TRUE gives the active table instead: each model on offer, and the worksheet of the chosen one.
 */
export function sizing(
  parameters: any[][],
  duty: any[][],
  catalogue: any[][],
  curve?: any[][],
  map?: any[][],
  cases?: any[][],
  feeders?: any[][],
  table?: boolean,
): any[][] {
  return formula(() => {
    const offered = isBlankBlock(block("catalogue", catalogue)) ? {} : { catalogue };
    const sources = sourcesOf(surveyArguments({ parameters, duty, ...offered, curve, cases, feeders }, map), "size");
    const sized = sizeBattery(readSizingStudy({ ...sources, keepsSi: true }));
    if (!sized.fits) throw new NothingFitsError(nothingFitsText(sized, "SI"));
    // While Excel has older metadata cached, its invocation object lands in the place of `table`.
    return table === true
      ? activeTableValues(sized, checkOffers(sized.reading))
      : sizingValues(batteryAnswer(sized, "SI"));
  });
}

/**
 * An estimate of a DC arc flash by Doan's maximum power: a row of the energy, cal/cm², and the boundary, m. It overstates at 125 V.
 * @customfunction ARCFLASH
 * @param volts The system's voltage, up to 1000 V.
 * @param faultAmperes The current of a bolted fault, A.
 * @param seconds How long the arc lasts, s.
 * @param [cm] The distance from the arc, cm (default 45.7).
 * @param [factor] 1 in the open (default), or 3 in an enclosure.
 */
export function arcflash(volts: any, faultAmperes: any, seconds: any, cm?: any, factor?: any): number[][] {
  return formula(() => {
    const arc = {
      volts: number("volts", volts, ranges.ARC_VOLTS),
      faultAmperes: number("faultAmperes", faultAmperes, ranges.FAULT_AMPERES),
      seconds: number("seconds", seconds, ranges.ARC_SECONDS),
      cm: optional("cm", cm, ranges.ARC_CM) ?? WORKING_CM,
      factor: optional("factor", factor, ranges.ARC_FACTOR) ?? 1,
    };
    return [[incidentEnergy(arc), boundaryMetres(arc)]];
  });
}

/**
 * Evaluates the log of a capacity test: the corrected capacity, the weak cells, a verdict and the year of the next test.
 * @customfunction CAPACITY
 * @param log Rows under the headings Time (min), Current (A) and Voltage (V), and any Cell 1, Cell 2 and so on.
 * @param datasheet The maker's table of amperes by time and end voltage.
 * @param model The model that was tested.
 * @param cells The number of cells in series.
 * @param endVoltage The end voltage, V per cell or per block.
 * @param celsius The electrolyte's temperature at the start, °C.
 * @param [method] "IEC" (default), "IEEE time" or "IEEE rate".
 * @param [ratedCelsius] The temperature of the maker's table, °C (default: as the table states it, or 25).
 * @param [map] Rows of text and meaning that say what an unknown heading or word means, such as LAB_Map.
 * @param [strings] Parallel strings (default 1).
 * @param [lastTest] The capacity at the test before, %.
 * @param [commissioned] The battery's first year. With SL, it dates the next test of an old battery.
 * @param [parameters] Rows of symbol and value, for type, SL and year.
 */
export function capacity(
  log: any[][],
  datasheet: any[][],
  model: any,
  cells: any,
  endVoltage: any,
  celsius: any,
  method?: any,
  ratedCelsius?: any,
  map?: any[][],
  strings?: any,
  lastTest?: any,
  commissioned?: any,
  parameters?: any[][],
): any[][] {
  return formula(() => {
    const given = isBlankBlock(block("parameters", parameters)) ? {} : { parameters };
    const survey = surveyArguments({ log, curve: datasheet, ...given }, map);
    const typed = {
      battery: "",
      year: "",
      model,
      cells,
      strings,
      endVoltage,
      celsius,
      method,
      ratedCelsius,
      commissioned,
      lastTest,
    };
    return testValues(evaluateTest(readTested(survey, (term) => oneCell(term, typed[term]))));
  });
}

/**
 * TRUE once the inputs of a result or a report have changed. The task pane writes this formula, and keeps it up to date.
 * @customfunction CHANGED
 * @param stamp The text by which the task pane knows the inputs of that result.
 * @param invocation
 */
export function changed(stamp: string, invocation: CustomFunctions.StreamingInvocation<boolean>): void {
  const unknown = new CustomFunctions.Error(
    CustomFunctions.ErrorCode.notAvailable,
    "The task pane has not read the inputs yet, or does not know this stamp.",
  );
  invocation.onCanceled = watchStamp(String(stamp), (hasChanged) => invocation.setResult(hasChanged ?? unknown));
}
