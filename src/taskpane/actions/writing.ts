// What changes the workbook. It arrives as one chunk with the first change, and not with the pane.
export { resultSheet } from "../../output/templates/common";
export { writeTable } from "../excel/guarded-write";
export { discard } from "../excel/keep";
export { keepOldUndo } from "../excel/old-undo";
export { restore } from "../excel/restore";
export { writeEntries } from "../excel/write-entries";
export { askBeforeExample } from "./examples";
export { missingMapSheets, writeMapRow } from "./map-rows";
export { insertSheets, rebind, withRefusals } from "./move-bindings";
export { addRowOf, addRowsOfJob } from "./parameter-rows";
export { askAboutDocument } from "./revisions";
export { restoredNotice } from "./restored-notice";
