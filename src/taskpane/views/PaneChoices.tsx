import type { ReactElement } from "react";
import { listed } from "../../input/block";
import { dropChoices } from "../actions/optimise";
import { usePaneState } from "../state";
import { ActionButton } from "./ActionButton";
import { Hint, Row } from "./layout";

/** The goal and the weights that were set in the pane. They outrank the study's cells, so they stay in view. */
export function PaneChoices(): ReactElement | null {
  const { goal, weights } = usePaneState();
  const choices = [goal && `the goal "${goal}"`, weights && `the weights ${weights.join(", ")}`].filter(
    Boolean,
  ) as string[];
  if (choices.length === 0) return null;
  return (
    <>
      <Hint caution>
        You set {listed(choices, "and")} in the pane. Every run uses that in place of the study's cells.
      </Hint>
      <Row>
        <ActionButton small onClick={dropChoices}>
          Use the study's cells
        </ActionButton>
      </Row>
    </>
  );
}
