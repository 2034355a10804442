import { Badge, Button, Text } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { nextSmallerThanChosen } from "../../jobs/optimise";
import { nextSmallerText } from "../../output/verdict";
import { designText, loadGrowthText, tradeOff } from "../../output/words";
import { isNearTie } from "../../optimizer/alternatives";
import type { Candidate } from "../../optimizer/candidate";
import type { Outcome } from "../../optimizer/outcome";
import { adopt } from "../actions/optimise";
import { isStale, usePaneState, type Run } from "../state";
import { ActionButton } from "./ActionButton";
import { Card, Cards, Hint, Row, Section } from "./layout";

const MORE_AT_A_TIME = 20;

export function Alternatives({ run: { outcome, explanation, answer, reading } }: { run: Run }): ReactElement {
  const [shown, setShown] = useState(0);
  const nextSmaller = useMemo(() => nextSmallerThanChosen(outcome, reading), [outcome, reading]);
  if (!explanation) {
    return (
      <Section title="Why this one">
        <Hint>Weighing the alternatives…</Hint>
      </Section>
    );
  }
  const { alternatives, unbeaten, sensitivity } = explanation;
  const others = [outcome.optimum.best, ...alternatives].filter((candidate) => candidate !== outcome.chosen);
  return (
    <>
      <Section title="Why this one">
        <Text>{outcome.chosen === outcome.optimum.best ? loadGrowthText(sensitivity.load) : adoptedText(outcome)}</Text>
        {nextSmaller && (
          <Text>
            {nextSmallerText({ ...answer.judged, nextSmaller }, answer.units)}
            {nextSmaller !== "none" && " That is for the same room, autonomy and margin."}
          </Text>
        )}
        {others.length === 0 && <Hint>No other design fits.</Hint>}
        <CandidateCards candidates={others} outcome={outcome} />
      </Section>
      <Section title="Unbeaten designs">
        <Hint>
          No other design beats these on cost, autonomy, reliability and airflow at once. The cheapest come first.
        </Hint>
        {shown > 0 && <CandidateCards candidates={unbeaten.slice(0, shown)} outcome={outcome} />}
        {shown < unbeaten.length && (
          <Row>
            <Button size="small" onClick={() => setShown(shown + MORE_AT_A_TIME)}>
              Show {Math.min(MORE_AT_A_TIME, unbeaten.length - shown)} {shown > 0 && "more "}of {unbeaten.length}
            </Button>
          </Row>
        )}
      </Section>
    </>
  );
}

/** The growth that the optimum allows says nothing of another design. */
function adoptedText({ battery, optimum }: Outcome): string {
  const spare = Math.floor(1000 * (battery.bank.capacityAh / battery.requiredAh - 1) + 1e-6) / 10;
  return `You adopted this design in place of the optimum, ${designText(optimum.best)}. It has ${Math.max(0, spare)} % more capacity than it needs.`;
}

function CandidateCards({
  candidates,
  outcome: { chosen, optimum },
}: {
  candidates: readonly Candidate[];
  outcome: Outcome;
}): ReactElement {
  const canAdopt = !isStale(usePaneState());
  return (
    <Cards>
      {candidates.map((candidate, index) => {
        const name = designText(candidate);
        const mark =
          candidate === chosen
            ? "Chosen"
            : candidate === optimum.best
              ? "Optimum"
              : isNearTie(candidate, optimum) && "Near-tie";
        return (
          <Card key={index} label={name}>
            <Row spread>
              <Text weight="semibold">{name}</Text>
              {mark && <Badge color={mark === "Near-tie" ? "warning" : "brand"}>{mark}</Badge>}
            </Row>
            {candidate !== chosen && (
              <>
                <Hint>{tradeOff(chosen, candidate, optimum.study.currency, optimum.study.units)}</Hint>
                <Row>
                  {canAdopt && (
                    <ActionButton small label={`Adopt ${name}`} onClick={() => adopt(candidate)}>
                      Adopt
                    </ActionButton>
                  )}
                </Row>
              </>
            )}
          </Card>
        );
      })}
    </Cards>
  );
}
