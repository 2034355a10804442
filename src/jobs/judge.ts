import { assess, assessByAge, governingTrial, type Assessment, type Judgement } from "../assess/assess";
import type { AgingRules } from "../assess/rules";
import { InputError } from "../input/block";
import type { Installed } from "../input/read/installed";
import type { ServiceRecord } from "../operation/renewal";
import { neededAirflow } from "../operation/ventilation";
import type { Basis } from "../optimizer/study";
import { sizeOutage } from "../sizing/outage";
import { covers } from "../sizing/sections";
import {
  conventionalRules,
  presentYear,
  readAgingRules,
  requiredCases,
  warmestNamed,
  type Reading,
} from "../study/basis";
import { foreignChemistry } from "../study/chemistry";
import { found, type Finding } from "../study/finding";
import { givenBattery, type GivenBattery } from "../study/installed";
import { judgedOf, type Judged } from "./battery-row";
import { withCharger } from "./charger";
import { heatFindings } from "./life-findings";

/** Passes a row's battery to `assess`. Both `check` and a fleet use this module, so they never disagree. */
export interface RowJudgement {
  judged: Judged;
  /** Both are undefined for a battery that is known by its age alone. */
  assessment?: Assessment;
  given?: GivenBattery;
  /** The findings about this battery, without those about the study. */
  findings: Finding[];
  /** Its age or its test cannot be read, or the study has no service life. */
  ageError?: InputError;
}

interface Age {
  record?: ServiceRecord;
  rules?: AgingRules;
  error?: InputError;
}

/**
 * The airflow that the room's other batteries need, m³/h. A battery that cannot be read is assumed to need
 * `ownAirflow`.
 */
export type OthersAirflow = (ownAirflow: number) => number;

export function airflowOf(study: Basis, { battery: { cell, cells, strings } }: GivenBattery): number {
  return neededAirflow(study, cells, cell.capacityAh * strings);
}

/** Undefined if the row says nothing of a battery. */
export function judgeRow(reading: Reading<Basis>, row: Installed, others?: OthersAirflow): RowJudgement | undefined {
  const { study, sources } = reading;
  const findings: Finding[] = [];
  const foreign = row.model && foreignChemistry(sources, row.model.name);
  const given = foreign ? undefined : givenBattery(reading, row, findings);
  const age = readAge(reading, row, given && given.battery.cell.capacityAh * given.battery.strings);
  if (!given) {
    if (!foreign && !age.record && !age.error) return undefined;
    const judgement = assessByAge(age.record, age.rules);
    findings.push(
      foreign
        ? { code: "other-chemistry", model: row.model!.name, chemistry: foreign, type: study.type }
        : { code: "by-age-alone" },
      ...agingFindings(reading, judgement),
    );
    return { judged: judgedOf(judgement, reading), findings, ageError: age.error };
  }

  const battery = {
    ...given.battery,
    record: age.record,
    isAgeInDoubt: age.error !== undefined,
    isUnconfirmed: Boolean(sources.tableDoubts?.length),
    othersAirflow: others?.(airflowOf(study, given)),
  };
  const cases = requiredCases(reading);
  const assessment = assess(battery, cases, withCharger(conventionalRules(study, age.rules), study, cases));
  const { chemistry } = study;
  findings.push(
    ...found(!chemistry.isInPaper && !row.model && { code: "judged-as", chemistry }, shorterOutageFinding(assessment)),
    ...agingFindings(reading, assessment),
  );
  const judged = { ...judgedOf(assessment, reading), assumedCells: given.assumedCounts && battery.cells };
  return { judged, assessment, given, findings, ageError: age.error };
}

function readAge(reading: Reading<Basis>, row: Installed, totalAh?: number): Age {
  try {
    const record = row.readRecord(presentYear(reading.sources.parameters), totalAh);
    return { record, rules: record && readAgingRules(reading) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...pastItsLife(reading, row), error };
  }
}

/** A test never lengthens the service life. So a battery past its life is due, even if its test cannot be read. */
function pastItsLife(reading: Reading<Basis>, { commissioned }: Installed): Age {
  if (commissioned === undefined || !reading.sources.parameters.isGiven("SL")) return {};
  const rules = readAgingRules(reading);
  return Math.floor(commissioned + rules.lifeYears) <= rules.today ? { record: { commissioned }, rules } : {};
}

/**
 * Warns if only a shorter outage fails. A worksheet for the required outage would pass, so the verdict may surprise.
 */
function shorterOutageFinding({ design }: Assessment): Finding | false {
  const trial = governingTrial(design);
  const { sized, loadCase, capacityAh } = trial;
  const { curve, factors, neededAh } = sized.sizing;
  if (covers(capacityAh, neededAh) || sized.minutes === loadCase.minutes) return false;
  const carriesRequired = covers(capacityAh, sizeOutage(loadCase.outage, loadCase.minutes, curve, factors).neededAh);
  return (
    carriesRequired && {
      code: "shorter-outage-fails",
      minutes: Math.min(trial.minutesBy(trial.criterion), sized.minutes),
    }
  );
}

function agingFindings(reading: Reading<Basis>, { aging }: Judgement): Finding[] {
  if (!aging) return [];
  const { year, test_again } = aging.renewal;
  return found(
    ...heatFindings(reading.study, warmestNamed(reading)),
    aging.retest && { code: "test-again", ...aging.retest },
    test_again && !aging.retest && { code: "test-due", testYear: aging.record.test!.year, dueYear: aging.nextTest! },
    year < new Date().getFullYear() && { code: "year-is-past", year },
  );
}
