import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { Suspense, useEffect, useRef, useState, type ComponentType, type ReactElement } from "react";
import { setState, usePaneState, type Tab } from "../state";
import { useTheme } from "../theme";
import { JobsView } from "./JobsView";
import { Hint } from "./layout";
import { lazily } from "./lazily";
import { StatusArea } from "./Messages";
import { Tabs } from "./Tabs";

const LABELS = { jobs: "Jobs", inputs: "Inputs", result: "Result", report: "Report", help: "Help" };

/** Until a job is chosen, it has no inputs, result or report. */
const LABELS_WITHOUT_JOB = { jobs: LABELS.jobs, help: LABELS.help };

function later(name: keyof typeof import("./later")): ComponentType {
  return lazily<object>(async () => (await import(/* webpackChunkName: "later" */ "./later"))[name]);
}

function ofPointing(name: "PointingView" | "PointingButtons"): ComponentType {
  return lazily<object>(async () => (await import(/* webpackChunkName: "pointing-view" */ "./PointingView"))[name]);
}

const PointingView = ofPointing("PointingView");
const PointingButtons = ofPointing("PointingButtons");
const QuestionDialog = later("QuestionDialog");
const MainButton = later("MainButton");
const VIEWS = {
  jobs: JobsView,
  inputs: later("InputsView"),
  result: later("ResultView"),
  report: later("ReportView"),
  help: later("HelpView"),
};

const useStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", height: "100vh", overflowWrap: "anywhere" },
  tabs: {
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  main: { flexGrow: 1, minHeight: 0, display: "flex" },
  panel: {
    flexGrow: 1,
    overflowY: "auto",
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalL,
    padding: tokens.spacingHorizontalM,
  },
  footer: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalM,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  hidden: { position: "absolute", clipPath: "inset(50%)", width: "1px", height: "1px", overflow: "hidden", margin: 0 },
});

export function App(): ReactElement {
  const { tab, job, settings, busy, notice, question, isLoaded, pointing } = usePaneState();
  const styles = useStyles();
  const [hasAsked, setAsked] = useState(false);
  if (question && !hasAsked) setAsked(true);
  const isPointing = pointing?.tab === tab;
  const View = isPointing ? PointingView : VIEWS[tab];
  const hasMainButton = tab !== "jobs" && tab !== "help";
  const panel = useRef<HTMLDivElement>(null);
  // A button that has done its work may be gone, and the keyboard's focus with it.
  useEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) panel.current?.focus({ preventScroll: true });
  }, [tab, isPointing, busy]);
  return (
    <FluentProvider theme={useTheme(settings.theme)}>
      <div className={styles.frame}>
        <header className={styles.tabs}>
          <h1 className={styles.hidden}>LAB Sizer</h1>
          <Tabs<Tab>
            labels={job ? LABELS : LABELS_WITHOUT_JOB}
            selected={tab}
            onSelect={(name) => setState({ tab: name })}
          />
        </header>
        <main className={styles.main}>
          <div
            key={isPointing ? `${pointing.steps.length} ${Boolean(pointing.written)}` : tab}
            ref={panel}
            className={styles.panel}
            role="tabpanel"
            aria-label={LABELS[tab]}
            tabIndex={0}
          >
            <Suspense>{isLoaded || tab === "help" ? <View /> : <Hint>Reading the workbook…</Hint>}</Suspense>
          </div>
        </main>
        <footer
          className={hasMainButton || busy || notice ? styles.footer : undefined}
          // It grows when a task starts, and may then lie under the second press of a double click.
          onMouseDown={(event) => busy && event.detail > 1 && event.preventDefault()}
        >
          <StatusArea />
          <Suspense>{isPointing ? <PointingButtons /> : hasMainButton && <MainButton />}</Suspense>
        </footer>
      </div>
      <Suspense>{hasAsked && <QuestionDialog />}</Suspense>
    </FluentProvider>
  );
}
