// What the first screen does without. It arrives as one chunk, when any of it is first needed.
export { BatteryView, JobButton } from "./BatteryView";
export { FleetView } from "./FleetView";
export { HelpView } from "./HelpView";
export { QuestionDialog } from "./QuestionDialog";
export { ReportView } from "./ReportView";
export { ResultView } from "./OptimumView";
