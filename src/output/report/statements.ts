import { faultCircuitOf } from "../../assess/battery";
import type { Check } from "../../assess/check";
import { listed } from "../../input/block";
import { isCorrected, type TestResult } from "../../jobs/capacity-test";
import type { Judged } from "../../jobs/battery-row";
import { BATTERY_TYPES, CHEMISTRIES, LEAD_ACID } from "../../sizing/chemistry";
import { periodsFollowVoltage } from "../../study/duty";
import type { Finding } from "../../study/finding";
import { hasArcFlash } from "./arc-flash";
import type { Statements } from "./document";
import { referencesTo } from "./references";
import { hasFeeders, isPriced, type Subject } from "./subject";

// The scope, assumptions and references that each kind of report states by itself. They hold no figure, so that an
// edit of the sheet does not make them wrong.

type Line = string | false;

const OUTAGE = "The battery is fully charged when the outage starts. The charger gives no current during the outage.";
const WATTS =
  "A load in watts is taken at the lowest system voltage, Udc_min, and a load in ohms at the highest, Udc_max.";
const RANDOM = "The random loads all come together, at the moment when they need most capacity.";
const AGING =
  "An installed battery loses 20 points of its capacity over its life, in a straight line. From its last test on, it loses at that rate or at its own rate so far, whichever is faster.";
const COLDER_SIZING =
  "If theta_size is colder than the room, the needed capacity is for theta_size. The autonomy is still for the room.";
const SET_POINT =
  "The HVAC holds the room at the optimised temperature. Only the check of the autonomy when cold allows for its failure.";
const INSTALLATION = "the racks and the earthing";

const lines = (...all: Line[]): string[] => all.filter((line) => line !== false);
const covers = (...parts: Line[]): string => `It covers ${listed(lines(...parts), "and")}.`;
const leavesOut = (...parts: Line[]): string => `It does not cover: ${lines(...parts).join("; ")}.`;
const hasLoadChecks = (checks: readonly Check[]): boolean => checks.some(({ id }) => id === "load-voltage");

export function batteryStatements(subject: Subject): Statements {
  const { study, battery, role, judged, outcome, shownCase } = subject;
  const { chemistry } = study;
  const { curve, duty } = battery.sizing;
  const [hasFault, hasArc] = [faultCircuitOf(study, battery) !== undefined, hasArcFlash(subject)];
  const [checksLoads, checksFeeders] = [hasLoadChecks(judged.checks), hasFeeders(subject)];
  const room = shownCase.name ? "the coldest room of each case" : "the coldest room";
  return {
    scope: [
      `This calculation ${role === "given" ? "checks a given" : "sizes the"} battery of a DC system by ${chemistry.standard}. Its type: ${BATTERY_TYPES[study.type].name}.`,
      covers(
        "the capacity",
        "the battery's voltage",
        judged.renewal !== undefined && "the battery's state today",
        shownCase.name !== "" && "each operating case",
        checksLoads && "the voltage at the loads",
        checksFeeders && "the feeders with their protection",
        "the ventilation",
        "the charger's current",
        hasFault && "the short-circuit current",
        hasArc && "an estimate of the arc flash",
        isPriced(subject) && "the costs",
      ),
      leavesOut(
        !checksFeeders && "the feeders and their protection, as no feeder is given",
        !checksLoads && "the voltage at each load, as no load has a cable or a lowest voltage",
        !hasFault && "the short-circuit current and the arc flash",
        "the thermal withstand of cables",
        INSTALLATION,
      ),
    ],
    assumptions: lines(
      OUTAGE,
      `Kt comes from the ${curve.source}.`,
      outcome && chemistry.coldBy === "table" ? SET_POINT : `The electrolyte is as cold as ${room}.`,
      Number.isFinite(study.sizingCelsius) && COLDER_SIZING,
      followsVoltage(subject) && WATTS,
      duty.randomLoads.length > 0 && RANDOM,
      study.commonDropVolts === 0 &&
        !checksFeeders &&
        "No voltage is lost between the battery and the distribution board.",
      "The needed capacity is for today's loads. Only the design margin allows for their growth.",
      judged.renewal !== undefined && AGING,
    ),
    references: referencesTo(
      [chemistry.standard, "IEEE 946", "EN 50272-2", hasFault && "IEC 61660-1", hasArc && "NFPA 70E"],
      [
        Boolean(curve.generic) && "the generic Kt curve",
        chemistry.isInPaper && "the gas current at the highest voltage",
        outcome !== undefined && "the optimisation",
      ],
    ),
  };
}

function followsVoltage({ allLoads, sources }: Subject): boolean {
  if (allLoads.length === 0) return periodsFollowVoltage(sources);
  const ratings = allLoads.flatMap(({ working }) => [...working!.running.flat(), ...working!.inrushes]);
  return ratings.some(({ unit }) => unit !== "A");
}

/** A row of a table of batteries, or of a fleet. `checks` and `optimumFindings` are those of a fleet's optimum. */
interface Row {
  judged?: Judged;
  findings: readonly Finding[];
  checks?: readonly Check[];
  optimumFindings?: readonly Finding[];
}

/** For a report on many batteries. `purpose` says what this kind of report does. */
export function tableStatements(rows: readonly Row[], purpose: string, ...ownAssumptions: string[]): Statements {
  const checksOf = ({ judged, checks = [] }: Row): Check[] => [...(judged?.checks ?? []), ...checks];
  const has = (wanted: Check["id"]): boolean => rows.some((row) => checksOf(row).some(({ id }) => id === wanted));
  const isGeneric = ({ findings, optimumFindings = [] }: Row): boolean =>
    [...findings, ...optimumFindings].some(({ code }) => code === "generic-curve");
  const standards = CHEMISTRIES.filter(({ chargeVolts: { min, max } }) =>
    // A row keeps no chemistry, but its charging voltage tells it.
    rows.some((row) => checksOf(row).some((check) => isChargedWithin(check, min, max))),
  ).map(({ standard }) => standard);
  const [hasOptima, hasGenericCurve, checksFeeders] = [
    rows.some(({ checks }) => checks),
    rows.some(isGeneric),
    has("carries"),
  ];
  return {
    scope: [
      purpose,
      leavesOut(
        !checksFeeders && "the feeders and their protection",
        !has("load-voltage") && "the voltage at each load",
        !has("airflow") && "the ventilation",
        "the chargers",
        INSTALLATION,
      ),
    ],
    assumptions: lines(
      OUTAGE,
      hasGenericCurve
        ? "Kt comes from a generic curve where a warning says so, and otherwise from the table that was given."
        : "Kt comes from the table that was given.",
      "A battery is judged in the coldest room, and in the worst outage up to the required one.",
      rows.some((row) => checksOf(row).some(isSizedColder)) && COLDER_SIZING,
      hasOptima && standards.includes(LEAD_ACID.standard) && `An optimum of lead-acid is the exception. ${SET_POINT}`,
      WATTS,
      RANDOM,
      rows.some(({ judged }) => judged?.renewal) && AGING,
      ...ownAssumptions,
    ),
    references: referencesTo(
      [...standards, ...(checksFeeders ? ["IEEE 946", "IEC 61660-1"] : []), has("airflow") && "EN 50272-2"],
      [hasGenericCurve && "the generic Kt curve", hasOptima && "the optimisation"],
    ),
  };
}

function isSizedColder(check: Check): boolean {
  return check.id === "capacity" && check.figures?.isSizedColder === true;
}

function isChargedWithin(check: Check, min: number, max: number): boolean {
  const volts = check.id === "highest-voltage" ? check.figures?.cellVolts : undefined;
  return volts !== undefined && volts >= min && volts <= max;
}

export function testStatements({ tested, units, methods }: TestResult): Statements {
  const hasRateFactor = isCorrected(tested) && typeof methods["IEEE rate"] !== "string";
  return {
    scope: [
      "This report evaluates the log of one capacity test. It compares the battery with its maker's rating.",
      leavesOut(
        "whether the battery carries the duty of its substation",
        units.length === 0 && "weak cells, as the log has no cell voltages",
        "the accuracy of the instruments",
      ),
    ],
    assumptions: lines(
      "The battery was fully charged when the test started.",
      "The mean current of the log stands for the whole discharge.",
      `The rating comes from the ${tested.curve.source}.`,
      isCorrected(tested)
        ? `The verdict takes the correction by ${tested.method}, for the temperature of the electrolyte at the start.`
        : "The corrections for temperature are for lead-acid, so they are not applied to these cells.",
      "The rule for a weak cell is LAB Sizer's own.",
      tested.type !== "vented" &&
        "IEEE 450 is written for vented lead-acid cells. Its limit for replacement is used for these cells too.",
    ),
    references: referencesTo(["IEC 60896", "IEEE 450", "FIST 3-6", hasRateFactor && "IEEE 485"]),
  };
}
