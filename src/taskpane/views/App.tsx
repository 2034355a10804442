import { Button, FluentProvider, makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { optimise } from "../actions/optimise";
import { setState, usePaneState, type Tab as TabName } from "../state";
import { useTheme } from "../theme";
import { FleetView } from "./FleetView";
import { HelpView } from "./HelpView";
import { QuestionDialog, StatusArea } from "./Messages";
import { ReportView } from "./ReportView";
import { ResultView } from "./ResultView";
import { StudyView } from "./StudyView";

const VIEWS: Record<TabName, [label: string, view: () => ReactElement]> = {
  study: ["Study", StudyView],
  result: ["Result", ResultView],
  report: ["Report", ReportView],
  fleet: ["Fleet", FleetView],
  help: ["Help", HelpView],
};

const useStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", height: "100vh", overflowWrap: "anywhere" },
  tabs: {
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    "& [role=tablist]": { justifyContent: "space-around" },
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
  const { tab, settings, bindings, busy, isLoaded } = usePaneState();
  const styles = useStyles();
  const [label, View] = VIEWS[tab];
  const canOptimise = bindings.parameters && bindings.duty && bindings.catalogue;
  return (
    <FluentProvider theme={useTheme(settings.theme)}>
      <div className={styles.frame}>
        <header className={styles.tabs}>
          <h1 className={styles.hidden}>LAB Sizer</h1>
          <TabList size="small" selectedValue={tab} onTabSelect={(_, { value }) => setState({ tab: value as TabName })}>
            {Object.entries(VIEWS).map(([name, [text]]) => (
              <Tab key={name} value={name}>
                {text}
              </Tab>
            ))}
          </TabList>
        </header>
        <main className={styles.main}>
          <div key={tab} className={styles.panel} role="tabpanel" aria-label={label} tabIndex={0}>
            {isLoaded && <View />}
          </div>
        </main>
        <footer className={styles.footer}>
          <StatusArea />
          {(tab === "study" || tab === "result") && (
            <Button appearance="primary" disabledFocusable={!canOptimise || busy !== undefined} onClick={optimise}>
              Optimise
            </Button>
          )}
        </footer>
      </div>
      <QuestionDialog />
    </FluentProvider>
  );
}
