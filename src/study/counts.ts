import { cellVolts } from "../input/values/ranges";
import type { Count } from "../assess/battery";
import {
  admissibleCounts,
  fewestCells,
  FIXED_COUNT_TOLERANCE,
  mostCells,
  windowMiss,
  type VoltageWindow,
} from "../sizing/cell-count";
import { figure, NothingFitsError } from "../input/block";
import type { Parameters } from "../input/read/parameters";
import { chemistryOf, typeOf } from "./chemistry";
import type { Finding } from "./finding";

/** The admissible counts, or an error that gives both limits and the end voltage that would work. */
export function requireCounts(voltages: VoltageWindow, cellsPerUnit: number): number[] {
  const counts = admissibleCounts(voltages, cellsPerUnit);
  if (counts.length > 0) return counts;
  const { systemMinVolts, systemMaxVolts, cellMinVolts, cellMaxVolts } = voltages;
  const most = mostCells(voltages);
  const usable = most - (most % cellsPerUnit);
  const workingVolts = Math.ceil((systemMinVolts / usable) * 1000 - 1e-6) / 1000;
  throw new NothingFitsError(
    `No cell count is admissible: ${figure(systemMinVolts)} V at ${figure(cellMinVolts)} V a cell needs at least ` +
      `${fewestCells(voltages)} cells, and ${figure(systemMaxVolts)} V at ${figure(cellMaxVolts)} V allows at most ${most}` +
      (cellsPerUnit > 1 ? `, in blocks of ${cellsPerUnit}.` : ".") +
      (usable > 0 ? ` With ${usable} cells, an end voltage of ${workingVolts} V would work.` : ""),
  );
}

export function readVoltages(parameters: Parameters): VoltageWindow {
  const [systemMin, systemMaxVolts] = [parameters.number("Udc_min"), parameters.number("Udc_max")];
  if (systemMin >= systemMaxVolts)
    throw parameters.refuse("Udc_min", `it must be below Udc_max, ${figure(systemMaxVolts)} V.`);
  const [chemistry, why] = [chemistryOf(parameters), `Here, type is ${typeOf(parameters)}.`];
  return {
    systemMinVolts: systemMin + parameters.number("U_drop"),
    systemMaxVolts: systemMaxVolts + parameters.number("U_diode"),
    cellMinVolts: parameters.number("Uc_min", cellVolts("endVolts", chemistry, why)),
    cellMaxVolts: parameters.number("Uc_max", cellVolts("chargeVolts", chemistry, why)),
  };
}

/** The study's cell counts, each with the end voltage to size to. The curves reach up to `highestVolts`. */
export function readCounts(
  parameters: Parameters,
  voltages: VoltageWindow,
  cellsPerUnit: number,
  highestVolts: number,
  notes: Finding[],
): Count[] {
  const followsSystem = parameters.shown("end_voltage") === "system";
  const usable = followsSystem
    ? { ...voltages, cellMinVolts: Math.max(highestVolts, voltages.cellMinVolts) }
    : voltages;
  const fixed = parameters.optional("n_c_fixed");
  if (fixed !== undefined) checkFixedCount(parameters, usable, fixed, cellsPerUnit, notes);
  return (fixed === undefined ? requireCounts(usable, cellsPerUnit) : [fixed]).map((cells) => {
    const systemVolts = Math.min(voltages.systemMinVolts / cells, usable.cellMinVolts);
    return { cells, endVolts: Math.max(systemVolts, voltages.cellMinVolts) };
  });
}

function checkFixedCount(
  parameters: Parameters,
  voltages: VoltageWindow,
  count: number,
  cellsPerUnit: number,
  notes: Finding[],
): void {
  if (count % cellsPerUnit !== 0)
    throw parameters.refuse("n_c_fixed", `it must be a multiple of cells_per_unit, ${cellsPerUnit}.`);
  const miss = windowMiss(voltages, count);
  const [fewest, most] = [fewestCells(voltages), mostCells(voltages)];
  if (miss > FIXED_COUNT_TOLERANCE) {
    throw parameters.refuse(
      "n_c_fixed",
      `the voltages ask for at least ${fewest} and at most ${most} cells, and a fixed count may miss the voltage limits by 0.5 % at most.`,
    );
  }
  if (miss > 0) notes.push({ code: "fixed-count-misses", count, fewest, most, miss });
}
