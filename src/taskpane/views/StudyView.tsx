import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SAFE_RULES } from "../../output/templates/safe-rules";
import { BLOCK_NAMES, SYSTEM_TABLES, type BlockName } from "../../input/tables";
import { insertLoadList, insertStation, insertStudy } from "../actions/sheets";
import { setState, usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { BindingCard } from "./BindingCard";
import { Message } from "./Messages";
import { Cards, Hint, Row, Section } from "./layout";
import { SystemOffer } from "./SystemOffer";

export function StudyView(): ReactElement {
  const { bindings, studyProblem } = usePaneState();
  const isEmpty = Object.keys(bindings).length === 0;
  const hasCard = (name: BlockName): boolean => name in bindings || !SYSTEM_TABLES.some((each) => each === name);
  return (
    <>
      {studyProblem && <Message intent="error" {...studyProblem} />}
      <Section title="Start on new sheets">
        {isEmpty && (
          <Hint>
            LAB Sizer sizes a substation's lead-acid or Ni-Cd battery. Insert an example, then press Optimise.
          </Hint>
        )}
        <Row>
          <ActionButton appearance={isEmpty ? "primary" : undefined} onClick={() => insertStudy("small")}>
            Small example
          </ActionButton>
          <ActionButton onClick={() => insertStudy("large")}>Large example</ActionButton>
        </Row>
        <Row>
          <ActionButton onClick={() => insertStudy("new")}>New study</ActionButton>
          <ActionButton onClick={insertLoadList}>Load list</ActionButton>
        </Row>
        <Hint>
          No costs or weather are needed to{" "}
          <Link inline onClick={() => setState({ tab: "battery" })} style={{ fontSize: "inherit" }}>
            check or size a battery
          </Link>
          . The{" "}
          <Link inline onClick={insertStation} style={{ fontSize: "inherit" }}>
            station example
          </Link>{" "}
          has two batteries.
        </Hint>
        <Hint>The small and large examples follow the paper. A new study starts with four safe rules on:</Hint>
        {Object.entries(SAFE_RULES).map(([symbol, explanation]) => (
          <Hint key={symbol}>
            <b>{symbol}</b>: {explanation}
          </Hint>
        ))}
      </Section>
      <Section title="The study's ranges">
        <Hint>
          To use your own sheet, select a table there and press Use selection. For any other layout, press Point at it.
        </Hint>
        <Cards>
          {[...BLOCK_NAMES.filter(hasCard), "result" as const].map((name) => (
            <BindingCard key={name} name={name} />
          ))}
          {bindings.map && <BindingCard name="map" />}
        </Cards>
        {!isEmpty && <SystemOffer />}
      </Section>
    </>
  );
}
