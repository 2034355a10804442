import { figure, InputError, isBlankBlock, isSingleCell, type Block } from "../input/block";
import { proposeCapacities } from "../input/layout/catalogue";
import { confirmed, readable } from "../input/layout/doubts";
import type { Proposal, TableName } from "../input/proposal";
import type { MakerContext } from "../input/layout/maker/maker";
import { readMapRows, UserMap } from "../input/layout/map";
import { curveProposal, dutyProposal, guarded, makerProposal } from "../input/propose";
import { readCapacityColumn, readCapacityRow } from "../input/read/catalogue";
import { readCurve, readCurveSource } from "../input/read/curve";
import { findModel, modelLabel, readDatasheet, type Model } from "../input/read/datasheet";
import type { SystemVolts } from "../input/read/draw";
import { readDuty, refuseTooManyPeriods } from "../input/read/duty";
import { latestEnd, readLoads } from "../input/read/loads";
import { RATINGS_DIFFER } from "../input/read/model-curve";
import { readRandomLoads } from "../input/read/periods";
import { Table } from "../input/read/table";
import { SYSTEM_TABLES, type InputTable } from "../input/tables";
import { readNumber } from "../input/values/quantity";
import { AMPERES } from "../input/values/ranges";
import { OutdoorYear } from "../operation/outdoor-year";
import { totalMinutes, type Duty, type RandomLoad } from "../sizing/duty";
import { GENERIC_FAMILY } from "../sizing/generic-curves";
import type { KtCurve } from "../sizing/kt-curve";
import { listOutage } from "../sizing/list-outage";
import type { Outage } from "../sizing/outage";
import { periodOutage } from "../sizing/period-outage";
import type { CurveFamily } from "../sizing/voltage";
import { familyOf } from "../study/models";
import { studyMap, surveyOutdoor, surveyStudy, type Survey } from "../study/sources";
import { block } from "./arguments";

// The arguments that are tables. Each is proposed, confirmed and read.

/** The map, for a formula with these tables. An argument of one cell is no table. */
export function userMap(map: unknown, tables: Partial<Record<TableName, unknown>>): UserMap {
  const given = (Object.keys(tables) as TableName[]).filter((name) => !isSingleCell(block(name, tables[name])));
  return new UserMap(readMapRows(block("map", map)), given);
}

/** For a formula that takes a whole study. Each argument is named as its table is. */
export function surveyArguments(tables: Partial<Record<InputTable, unknown>>, map: unknown): Survey {
  const blocks = Object.entries(tables)
    .map(([name, cells]) => [name, block(name, cells)] as const)
    .filter(([name, cells]) => !(SYSTEM_TABLES.some((each) => each === name) && isBlankBlock(cells)));
  return surveyStudy(Object.fromEntries(blocks), { map: studyMap(readMapRows(block("map", map))) });
}

/** What a formula does with a proposal before it reads it: `confirmed` if it cannot warn. */
export type Gate = <Proposed extends Proposal>(proposal: Proposed) => Proposed;

/** `LAB.KT` takes no map, so its advice is to give the curve in its plain form. */
export function confirmedWithoutMap<Proposed extends Proposal>(proposal: Proposed): Proposed {
  const doubt = proposal.doubts.find(({ onlyWarns }) => !onlyWarns);
  const advice = 'LAB.KT takes no map. Give it only the columns "Minutes", "Kt" and any "Tt".';
  if (doubt) throw new InputError(`${doubt.text} ${advice}`, doubt.place);
  return proposal;
}

export function dutyWithRandom(duty: unknown, random: unknown, map: UserMap, gate: Gate, notes: string[] = []): Duty {
  const proposal = readable(dutyProposal(block("duty", duty), map, { expects: "periods" }));
  if (proposal.layout.kind === "loads" && !proposal.layout.isArrangedByMap) {
    // The column that makes it look like one may be in doubt.
    confirmed(proposal);
    throw new InputError("it is a load list; turn it into a duty with LAB.DUTYCYCLE.", proposal.block);
  }
  const { periods, randomLoads } = readDuty(gate(proposal), {}, notes);
  return { periods, randomLoads: [...randomLoads, ...randomArgument(block("random", random), map, gate)] };
}

/**
 * Periods, or a load list that was made for an outage of `minutes`. Without those, and if each load has a length, it
 * was made for an outage that ends with the last.
 */
export function outageArgument(
  duty: unknown,
  random: unknown,
  { minutes: outageMinutes, volts }: { minutes?: number; volts: SystemVolts },
  map: UserMap,
  curve: KtCurve,
): Outage {
  const context = { expects: "periods", takesLists: true, outageMinutes, volts } as const;
  const proposal = confirmed(dutyProposal(block("duty", duty), map, context));
  const { layout } = proposal;
  if (layout.kind !== "loads") {
    const { periods, randomLoads } = readDuty(proposal, { volts: volts.min || volts.max ? volts : undefined });
    return periodOutage({
      periods,
      randomLoads: [...randomLoads, ...randomArgument(block("random", random), map, confirmed)],
    });
  }
  // Only its Tt shows that a curve is for Ni-Cd.
  const keepsSeconds = curve.withoutTt !== undefined && curve.firstMinutes < 1;
  const loads = readLoads(new Table({ ...proposal, layout }), { minutes: outageMinutes, volts, keepsSeconds }, []);
  const isOpenEnded = loads.some(({ start, minutes }) => typeof start === "number" && minutes === undefined);
  const lasting = loads.filter(({ minutes = 1 }) => minutes > 1);
  const outage = listOutage(
    loads,
    outageMinutes ?? ((!isOpenEnded && latestEnd(lasting.length > 0 ? lasting : loads)) || Infinity),
    randomArgument(block("random", random), map, confirmed),
  );
  refuseTooManyPeriods(outage.entered, proposal.block);
  return outage;
}

/** A model's curves to each end voltage. A table with no rating is that of `capacityAh`. */
export function familyArgument(datasheet: unknown, name: string, capacityAh: number, map: UserMap): CurveFamily {
  const source = readCurveSource(confirmed(curveProposal(block("datasheet", datasheet), map, { ratedAh: capacityAh })));
  if (source.kind !== "maker") return source.kind === "generic" ? GENERIC_FAMILY : [];
  const model = findModel(source.models, name, capacityAh, source.block);
  const { ratedAh = capacityAh } = model;
  const strings = capacityAh / ratedAh;
  // Less than the rating is a cell that has aged. More must be whole strings.
  if (strings > 1 + RATINGS_DIFFER && Math.abs(strings / Math.round(strings) - 1) > 0.01)
    throw new InputError(
      `capacity is ${figure(capacityAh)} Ah, but ${modelLabel(model)} is rated ${ratedAh} Ah; it must be that, or whole strings of it.`,
    );
  return familyOf(model, ratedAh);
}

/** Amperes for one minute, or rows of amperes, minutes and repeats. */
function randomArgument(rows: Block, map: UserMap, gate: Gate): RandomLoad[] {
  if (isBlankBlock(rows)) return [];
  if (!isSingleCell(rows)) return readRandomLoads(gate(dutyProposal(rows, map, { expects: "random" })));
  const amperes = readNumber({ block: rows, row: 0, column: 0 }, rows.name, AMPERES);
  return amperes > 0 ? [{ amperes, minutes: 1, repeats: 1 }] : [];
}

/** A load list over the outage. Rows that are periods already must fill it. */
export function dutyOverOutage(loads: unknown, minutes: number, volts: SystemVolts, map: UserMap): Duty {
  const proposal = dutyProposal(block("loads", loads), map, { expects: "loads", outageMinutes: minutes, volts });
  const duty = readDuty(confirmed(proposal), { minutes, volts });
  const total = totalMinutes(duty.periods);
  if (Math.abs(total - minutes) > 1e-6)
    throw new InputError(
      `its periods last ${figure(total)} min, but autonomy is ${figure(minutes)}; they must agree.`,
      proposal.block,
    );
  return duty;
}

export function modelsArgument(datasheet: unknown, map: UserMap, context: MakerContext): Model[] {
  return readDatasheet(confirmed(makerProposal(block("datasheet", datasheet), map, context)));
}

/** A row or a column of capacities, or a whole catalogue. */
export function offeredCapacities(argument: unknown): number[] {
  const rows = block("capacities", argument);
  const capacities =
    rows.cells.length === 1
      ? readCapacityRow(rows)
      : readCapacityColumn(guarded(rows, new UserMap(), () => proposeCapacities(rows)));
  if (capacities.length === 0) throw new InputError("it lists no capacity.", rows);
  return capacities;
}

/** `LAB.HVACCOST` takes no map. A single column is the user's choice; of several, the heading must tell. */
export function outdoorYear(argument: unknown): OutdoorYear | undefined {
  const { proposal, value, error } = surveyOutdoor(block("outdoor", argument), new UserMap());
  const doubt = proposal?.doubts.find(
    ({ choices }) => proposal.layout.columns.length > 1 || choices.includes("celsius"),
  );
  if (doubt)
    throw new InputError(`${doubt.text} Give that column alone, headed "Temperature" and its unit.`, doubt.place);
  if (error) throw error;
  return value?.year;
}

export function curveArgument(curve: unknown, map: UserMap, gate: Gate): KtCurve {
  const proposal = curveProposal(block("curve", curve), map);
  return readCurve(proposal.layout.kind === "maker's table" ? proposal : gate(proposal));
}
