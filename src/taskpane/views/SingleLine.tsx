import { Button, makeStyles, Text, tokens } from "@fluentui/react-components";
import { Fragment, useMemo, useState, type ReactElement } from "react";
import type { Breakdown, FeederStanding } from "../../assess/breakdown";
import type { Route } from "../../network/routes";
import type { UnitSystem } from "../../optimizer/study";
import { feederText } from "../../output/breakdown-tables";
import { showFeeder } from "../actions/show-feeder";
import { Hint, Row } from "./layout";
import { COLOURS } from "./Verdicts";

// The single-line diagram, drawn downward so that it fits a narrow pane. Each feeder is one row: its device, its cable,
// and the busbar of its board.

/** In pixels: from one busbar to the next, where the first stands, and where a row's feeder runs. */
const [STEP, EDGE, LEVEL] = [34, 10, 13];
/** Deeper feeders are indented no further, and name their source. */
const DEEPEST = 30;
/** Past a few levels, the diagram scrolls sideways. */
const LEAST_WORDS_WIDTH = 130;
const ROWS_AT_A_TIME = 40;

const useStyles = makeStyles({
  row: {
    display: "flex",
    width: "100%",
    padding: 0,
    border: "none",
    background: "none",
    color: "inherit",
    textAlign: "left",
  },
  button: {
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
  drawing: { position: "relative", flexShrink: 0, alignSelf: "stretch" },
  lines: { position: "absolute", width: "100%", height: "100%", fill: "none", stroke: "currentColor" },
  words: { display: "flex", flexDirection: "column", padding: "5px 0 3px", minWidth: `${LEAST_WORDS_WIDTH}px` },
});

interface Props {
  breakdown: Breakdown;
  units: UnitSystem;
  isOutOfDate: boolean;
}

export function SingleLine({ breakdown, units, isOutOfDate }: Props): ReactElement {
  const styles = useStyles();
  const standings = useMemo(() => new Map(breakdown.feeders.map((each) => [each.feeder, each])), [breakdown]);
  const [count, setCount] = useState(ROWS_AT_A_TIME);
  const routes = useMemo(
    () => chosenRoutes(breakdown.routes, count, ({ feeder }) => isMarked(standings.get(feeder)!)),
    [breakdown, count, standings],
  );
  const lastOf = new Map(routes.map((route) => [route.before ?? route.source, route]));
  const isLast = (route: Route): boolean => lastOf.get(route.before ?? route.source) === route;
  const hidden = breakdown.routes.length - routes.length;
  return (
    <div role="group" aria-label="Single-line diagram" style={{ overflowX: "auto" }}>
      {routes.map((route, index) => {
        const standing = standings.get(route.feeder)!;
        const startsBattery = !route.before && routes.findIndex((each) => each.source === route.source) === index;
        return (
          <Fragment key={index}>
            {startsBattery && <BatteryRow name={route.source} />}
            <button className={`${styles.row} ${styles.button}`} onClick={() => showFeeder(route.feeder)}>
              <FeederLines
                route={route}
                isLast={isLast}
                goesOn={lastOf.has(route)}
                colour={isMarked(standing) && !isOutOfDate ? COLOURS.fail : undefined}
              />
              <FeederWords route={route} standing={standing} units={units} isOutOfDate={isOutOfDate} />
            </button>
          </Fragment>
        );
      })}
      {hidden > 0 && (
        <Row>
          <Hint>{hidden} more are not drawn. The failing feeders are drawn first.</Hint>
          <Button size="small" onClick={() => setCount(count + 5 * ROWS_AT_A_TIME)}>
            Draw more
          </Button>
        </Row>
      )}
    </div>
  );
}

function isMarked({ verdict, lowLoads }: FeederStanding): boolean {
  return verdict === "fails" || lowLoads.length > 0;
}

/** About so many, in their order: the failing ones with the paths to them, and then any others. */
function chosenRoutes(all: readonly Route[], count: number, fails: (route: Route) => boolean): Route[] {
  const chosen = new Set<Route>();
  for (const route of [...all.filter(fails), ...all]) {
    if (chosen.size >= count) break;
    for (let each: Route | undefined = route; each && !chosen.has(each); each = each.before) chosen.add(each);
  }
  return all.filter((route) => chosen.has(route));
}

function BatteryRow({ name }: { name: string }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.row}>
      <span className={styles.drawing} style={{ width: 2 * EDGE + 6 }}>
        <svg aria-hidden className={styles.lines}>
          <path d={`M${EDGE - 4} 6h8M${EDGE - 4} 14h8`} strokeWidth={2.5} />
          <path d={`M${EDGE - 9} 10h18M${EDGE - 9} 18h18`} />
          <line x1={EDGE} x2={EDGE} y1={18} y2="100%" />
        </svg>
      </span>
      <Text size={200} weight="semibold" className={styles.words}>
        {name}
      </Text>
    </div>
  );
}

interface LinesProps {
  route: Route;
  /** Of the feeders that leave its source. */
  isLast(route: Route): boolean;
  /** Whether feeders leave its own board. */
  goesOn: boolean;
  colour?: string;
}

function FeederLines({ route, isLast, goesOn, colour }: LinesProps): ReactElement {
  const styles = useStyles();
  const xOf = ({ depth }: Route): number => EDGE + STEP * Math.min(depth, DEEPEST);
  const [start, end] = [xOf(route), xOf(route) + STEP];
  const passing = new Map<number, Route>();
  for (let each = route.before; each; each = each.before) if (!isLast(each)) passing.set(xOf(each), each);
  // A battery's terminal is a line, and a board is a bar.
  const widthOf = ({ before }: Route): number => (before ? 3 : 1);
  const isFuse = route.feeder.device.kind === "gG";
  return (
    <span className={styles.drawing} style={{ width: end + 8 }}>
      <svg aria-hidden className={styles.lines}>
        {[...passing].map(([x, each]) => (
          <line key={x} x1={x} x2={x} y2="100%" strokeWidth={widthOf(each)} />
        ))}
        <line
          x1={start}
          x2={start}
          y2={isLast(route) ? LEVEL + (route.before ? 5 : 0) : "100%"}
          strokeWidth={widthOf(route)}
        />
        <g transform={`translate(${start} ${LEVEL})`} stroke={colour} strokeWidth={colour ? 2 : 1}>
          <path d={route.feeder.device.label === "" ? "M0 0h22" : isFuse ? FUSE : BREAKER} />
          <path d={`M22 0H${STEP}`} strokeDasharray={route.isTie ? "3 2" : undefined} />
        </g>
        <line
          x1={end}
          x2={end}
          y1={LEVEL - 8}
          y2={goesOn && route.depth < DEEPEST ? "100%" : LEVEL + 8}
          strokeWidth={3}
        />
      </svg>
    </span>
  );
}

const FUSE = "M0 0h22M7 -3.5h13v7h-13z";
const BREAKER = "M0 0h7l12 -7M22 0h-3M16.5 -2.5l5 5M16.5 2.5l5 -5";

function FeederWords({
  route,
  standing,
  units,
  isOutOfDate,
}: Omit<Props, "breakdown"> & { route: Route; standing: FeederStanding }): ReactElement {
  const { verdict } = standing;
  const colour = isOutOfDate ? undefined : COLOURS[isMarked(standing) ? "fail" : "not checked"];
  const mark = verdict === "fails" ? "✗ fails" : isMarked(standing) ? "✗ low voltage" : "(not proved)";
  const source = route.isTie ? ", by the tie" : route.depth > DEEPEST ? `, from ${route.source}` : "";
  return (
    <span className={useStyles().words}>
      <Text size={200} weight="semibold">
        {route.board}
        {source} {(verdict !== "passes" || isMarked(standing)) && <span style={{ color: colour }}>{mark}</span>}
      </Text>
      <Text size={200} style={{ color: tokens.colorNeutralForeground2 }}>
        {feederText(standing, units)}
      </Text>
    </span>
  );
}
