import { Button, FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { lazy, Suspense, type ComponentType, type ReactElement } from "react";
import { optimise } from "../actions/optimise";
import { setState, usePaneState } from "../state";
import { useTheme } from "../theme";
import { Hint } from "./layout";
import { Message, StatusArea } from "./Messages";
import { StudyView } from "./StudyView";
import { Tabs } from "./Tabs";

const LABELS = { study: "Study", result: "Result", battery: "Battery", report: "Report", fleet: "Fleet", help: "Help" };

/** A part that does not arrive would otherwise blank the whole pane. */
function NotLoaded(): ReactElement {
  return (
    <Message
      intent="error"
      text="This part of the pane did not load. Check the connection, then close and reopen the workbook."
    />
  );
}

function later(name: keyof typeof import("./later")): ComponentType {
  return lazy<ComponentType>(() =>
    import(/* webpackChunkName: "later" */ "./later").then(
      (views) => ({ default: views[name] }),
      () => ({ default: NotLoaded }),
    ),
  );
}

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
  const { tab, settings, bindings, busy, notice, question, isLoaded } = usePaneState();
  const styles = useStyles();
  const View = VIEWS[tab];
  const offersOptimise = tab === "study" || tab === "result";
  const canOptimise = bindings.parameters && bindings.duty && bindings.catalogue;
  return (
    <FluentProvider theme={useTheme(settings.theme)}>
      <div className={styles.frame}>
        <header className={styles.tabs}>
          <h1 className={styles.hidden}>LAB Sizer</h1>
          <Tabs labels={LABELS} selected={tab} onSelect={(name) => setState({ tab: name })} />
        </header>
        <main className={styles.main}>
          <div key={tab} className={styles.panel} role="tabpanel" aria-label={LABELS[tab]} tabIndex={0}>
            <Suspense>{isLoaded || tab === "help" ? <View /> : <Hint>Reading the workbook…</Hint>}</Suspense>
          </div>
        </main>
        <footer className={offersOptimise || tab === "battery" || busy || notice ? styles.footer : undefined}>
          <StatusArea />
          {offersOptimise && (
            <Button appearance="primary" disabledFocusable={!canOptimise || busy !== undefined} onClick={optimise}>
              Optimise
            </Button>
          )}
          <Suspense>{tab === "battery" && <JobButton />}</Suspense>
        </footer>
      </div>
      <Suspense>{question && <QuestionDialog />}</Suspense>
    </FluentProvider>
  );
}
