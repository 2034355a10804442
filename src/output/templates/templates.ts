// The sheets that the pane inserts. It loads them as one chunk, when the first is asked for.
export { firstCases } from "../../study/first-cases";
export { blankSheet, listSheet } from "./blank";
export { fleetSheets } from "./fleet";
export { newStudySheets } from "./new-study";
export { stationSheets } from "./station";
export { studySheets } from "./study";
