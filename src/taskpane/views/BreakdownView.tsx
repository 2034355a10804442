import { Link, Text } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import type { Breakdown, FeederStanding } from "../../assess/breakdown";
import type { Check } from "../../assess/check";
import { VERDICTS } from "../../assess/verdict";
import type { UnitSystem } from "../../optimizer/study";
import { feederProblems } from "../../output/breakdown";
import { feederText, feederTitle } from "../../output/breakdown-tables";
import { wordCheck } from "../../output/checks";
import { FEEDER_BASIS } from "../../output/feeder-words";
import { showFeeder } from "../actions/show-feeder";
import { CaseMatrix } from "./CaseMatrix";
import { Card, Figures, Folded, Hint, Row } from "./layout";
import { PagedCards } from "./PagedCards";
import { SingleLine } from "./SingleLine";
import { VerdictBadge } from "./Verdicts";

interface Props {
  breakdown: Breakdown;
  governing?: string;
  units: UnitSystem;
  isOutOfDate: boolean;
}

/** A battery's cases, and its feeders as a diagram and as a schedule. */
export function BreakdownView(props: Props): ReactElement {
  const { cases, feeders } = props.breakdown;
  const worstFirst = useMemo(
    () => [...feeders].sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict)),
    [feeders],
  );
  return (
    <>
      {cases.length > 0 && (
        <Folded title={`Cases (${cases.length})`} isOpen>
          <CaseMatrix {...props} />
        </Folded>
      )}
      {feeders.length > 0 && (
        <>
          <Folded title="Single-line diagram" isOpen>
            <SingleLine {...props} />
            <Hint>Click a feeder to go to its row.</Hint>
          </Folded>
          <Folded title={`Feeder schedule (${feeders.length})`} isOpen={false}>
            <PagedCards items={worstFirst} card={(standing) => <FeederCard {...props} standing={standing} />} />
            <Hint>{FEEDER_BASIS}</Hint>
          </Folded>
        </>
      )}
    </>
  );
}

function FeederCard({ standing, units, isOutOfDate }: Props & { standing: FeederStanding }): ReactElement {
  const { feeder, verdict, mostAmperes, leastAmperes } = standing;
  const title = feederTitle(standing);
  const amperes = (value: number | undefined): string =>
    value === undefined ? "not checked" : `${value.toFixed(1)}\u00a0A`;
  const lowLoadText = (check: Check): string =>
    `The voltage at ${check.subject} is too low. ${wordCheck(check, units).note}`;
  return (
    <Card label={title}>
      <Row spread>
        <Link inline onClick={() => showFeeder(feeder)}>
          <Text size={200} weight="semibold">
            {title}
          </Text>
        </Link>
        <VerdictBadge verdict={verdict} isOutOfDate={isOutOfDate} />
      </Row>
      <Hint>{feederText(standing, units)}</Hint>
      <Figures
        label={`Fault currents of ${title}`}
        rows={[
          ["I_max, at the device", amperes(mostAmperes)],
          ["I_min, at the far end", amperes(leastAmperes)],
        ]}
      />
      {[...feederProblems(standing, units), ...standing.lowLoads.map(lowLoadText)].map((problem) => (
        <Hint key={problem} caution>
          {problem}
        </Hint>
      ))}
    </Card>
  );
}
