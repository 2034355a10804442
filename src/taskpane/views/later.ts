// What the first screen does without. It arrives as one chunk, when any of it is first needed.
export { HelpView } from "./HelpView";
export { InputsView } from "./InputsView";
export { MainButton } from "./MainButton";
export { QuestionDialog } from "./QuestionDialog";
export { ReportView } from "./ReportView";
export { ResultView } from "./ResultView";
