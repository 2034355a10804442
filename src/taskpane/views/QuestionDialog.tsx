import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  useFocusFinders,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePaneState } from "../state";

/** Office blocks `confirm`. Cancel comes first, so that a stray Enter overwrites nothing. */
export function QuestionDialog(): ReactElement | null {
  const { question } = usePaneState();
  // Fluent's focus manager hides the pane behind a dialog. It must outlive the dialog, to show the pane again.
  useFocusFinders();
  if (!question) return null;
  return (
    <Dialog open modalType="alert" onOpenChange={() => question.answer()}>
      <DialogSurface style={{ maxWidth: "calc(100vw - 24px)" }}>
        <DialogBody>
          <DialogTitle>{question.title}</DialogTitle>
          <DialogContent>{question.text}</DialogContent>
          <DialogActions fluid>
            <Button onClick={() => question.answer()}>Cancel</Button>
            {question.choices.map((choice, index) => (
              <Button key={index} appearance="primary" onClick={() => question.answer(index)}>
                {choice}
              </Button>
            ))}
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
