// The sheets that the pane inserts. It loads them as one chunk, when the first is asked for.
export { blankSheet } from "./blank";
export { fleetSheets } from "./fleet";
export { loadListSheets } from "./load-list";
export { studySheets } from "./study";
