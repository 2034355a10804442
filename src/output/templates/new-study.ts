import { DEFINED_NAMES } from "../../input/tables";
import { JOB_TABLES, type JobName } from "../../study/job-names";
import { STYLES, type SheetPlan } from "../sheet-plan";
import { WORKSHEET_FORMATS } from "../worksheet";
import { blankSheet, wideMakerSheet } from "./blank";
import { FIRST_ROW, titledSheet, type FreeName } from "./common";

export function newStudySheets(job: JobName, freeName: FreeName): SheetPlan[] {
  const sheets = JOB_TABLES[job].map((table) => blankSheet(table, job, freeName));
  return job === "size" ? [...sheets, activeTableSheet(freeName("Active table"))] : sheets;
}

/** A file cannot call a LAB formula, so it has no active table. */
export function newStudyFile(job: JobName): SheetPlan[] {
  return JOB_TABLES[job].map((table) =>
    table === "curve" ? wideMakerSheet("Maker table") : blankSheet(table, job, (name) => name),
  );
}

/** Enough for the sections of a long duty. Further rows lack only their number formats. */
const WORKSHEET_ROWS = 400;

/** Excel's ERROR.TYPE of #NAME?, which a table without a binding gives. */
const UNKNOWN_NAME = 5;

/** The study's worksheet as one LAB formula. It reads the defined names, so it follows whatever tables are bound. */
function activeTableSheet(name: string): SheetPlan {
  const help = "The IEEE 485 worksheet of the smallest battery that passes. It follows the study's tables as you type.";
  const sheet = titledSheet(name, [30, 12, 12, 12, 13, 11, 11, 36, 9, 9], "Active table", help);
  const { parameters, duty } = DEFINED_NAMES;
  const optional = (["catalogue", "curve", "map", "cases", "feeders"] as const)
    .map((table) => DEFINED_NAMES[table])
    .map((range) => `CHOOSE(IF(IFERROR(ERROR.TYPE(ROWS(${range})),0)=${UNKNOWN_NAME},1,2),"",${range})`);
  // A blank cell reaches a formula as 0, which would pass for a room at 0 °C.
  const lacksRoom = `IFERROR(INDEX(${parameters},MATCH("theta_min",INDEX(${parameters},0,2),0),3)="",FALSE)`;
  const waiting =
    '"No result yet. Press Size the battery in the task pane. It says what is missing, and it can also ask about a table."';
  const worksheet = `IFERROR(LAB.SIZING(${[parameters, duty, ...optional, "TRUE"].join(",")}),${waiting})`;
  const area = { row: FIRST_ROW, column: 0, rows: WORKSHEET_ROWS, columns: WORKSHEET_FORMATS.length };
  sheet.put(FIRST_ROW, 0, [[{ formula: `=IF(${lacksRoom},${waiting},${worksheet})` }]], { ...STYLES.strong, size: 12 });
  sheet.look({ ...area, column: 1, columns: 6 }, { style: STYLES.right });
  sheet.look({ ...area, column: 7, columns: 1 }, { style: STYLES.centre });
  sheet.formatColumns(area, WORKSHEET_FORMATS);
  return sheet.plan;
}
