import { Button, FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { Suspense, useState, type ComponentType, type ReactElement } from "react";
import { optimise } from "../actions/optimise";
import { setState, usePaneState } from "../state";
import { useTheme } from "../theme";
import { Hint } from "./layout";
import { lazily } from "./lazily";
import { StatusArea } from "./Messages";
import { StudyView } from "./StudyView";
import { Tabs } from "./Tabs";

const LABELS = { study: "Study", result: "Result", battery: "Battery", report: "Report", fleet: "Fleet", help: "Help" };

function later(name: keyof typeof import("./later")): ComponentType {
  return lazily<object>(async () => (await import(/* webpackChunkName: "later" */ "./later"))[name]);
}

function ofPointing(name: "PointingView" | "PointingButtons"): ComponentType {
  return lazily<object>(async () => (await import(/* webpackChunkName: "pointing-view" */ "./PointingView"))[name]);
}

const PointingView = ofPointing("PointingView");
const PointingButtons = ofPointing("PointingButtons");
const QuestionDialog = later("QuestionDialog");
const JobButton = later("JobButton");
const VIEWS = {
  study: StudyView,
  result: later("ResultView"),
  battery: later("BatteryView"),
  report: later("ReportView"),
  fleet: later("FleetView"),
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
  const { tab, settings, bindings, busy, notice, question, isLoaded, pointing } = usePaneState();
  const styles = useStyles();
  const [hasAsked, setAsked] = useState(false);
  if (question && !hasAsked) setAsked(true);
  const isPointing = pointing?.tab === tab;
  const View = isPointing ? PointingView : VIEWS[tab];
  const offersOptimise = !isPointing && (tab === "study" || tab === "result");
  const canOptimise = bindings.parameters && bindings.duty && bindings.catalogue;
  return (
    <FluentProvider theme={useTheme(settings.theme)}>
      <div className={styles.frame}>
        <header className={styles.tabs}>
          <h1 className={styles.hidden}>LAB Sizer</h1>
          <Tabs labels={LABELS} selected={tab} onSelect={(name) => setState({ tab: name })} />
        </header>
        <main className={styles.main}>
          <div
            key={isPointing ? `${pointing.steps.length} ${Boolean(pointing.written)}` : tab}
            className={styles.panel}
            role="tabpanel"
            aria-label={LABELS[tab]}
            tabIndex={0}
          >
            <Suspense>{isLoaded || tab === "help" ? <View /> : <Hint>Reading the workbook…</Hint>}</Suspense>
          </div>
        </main>
        <footer
          className={offersOptimise || isPointing || tab === "battery" || busy || notice ? styles.footer : undefined}
          // It grows when a task starts, and may then lie under the second press of a double click.
          onMouseDown={(event) => busy && event.detail > 1 && event.preventDefault()}
        >
          <StatusArea />
          {offersOptimise && (
            <Button appearance="primary" disabledFocusable={!canOptimise || busy !== undefined} onClick={optimise}>
              Optimise
            </Button>
          )}
          <Suspense>{isPointing ? <PointingButtons /> : tab === "battery" && <JobButton />}</Suspense>
        </footer>
      </div>
      <Suspense>{hasAsked && <QuestionDialog />}</Suspense>
    </FluentProvider>
  );
}
