import { Button, Link, MessageBar, MessageBarBody, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { showCells, startPointing } from "../actions/sheets";
import { setState, usePaneState, type Notice } from "../state";
import { Row } from "./layout";
import { Plot } from "./Plot";

export function Message({
  intent,
  text,
  cell,
  table,
  retry,
  offer,
  onDismiss,
}: Notice & { onDismiss?: () => void }): ReactElement {
  return (
    <MessageBar intent={intent} layout="multiline" style={{ paddingBottom: 8, flexShrink: 0 }}>
      <MessageBarBody>
        {text}{" "}
        {cell && (
          <Link inline onClick={() => showCells(cell)}>
            Go to the cell
          </Link>
        )}{" "}
        {table && (
          <Link inline onClick={() => startPointing(table)}>
            Point at the table
          </Link>
        )}{" "}
        {offer && (
          <Link inline onClick={offer.take}>
            {offer.label}
          </Link>
        )}{" "}
        {retry && (
          <Link inline onClick={retry}>
            Try again
          </Link>
        )}{" "}
        {onDismiss && (
          <Link inline onClick={onDismiss}>
            Dismiss
          </Link>
        )}
      </MessageBarBody>
    </MessageBar>
  );
}

/** What is running, or how the last task ended. */
export function StatusArea(): ReactElement {
  const { busy, notice } = usePaneState();
  return (
    <>
      {busy?.chart && <Plot chart={busy.chart} />}
      {busy && (
        <div>
          <Row spread>
            <Text size={200}>{busy.label}</Text>
            {busy.cancel && (
              <Button size="small" onClick={busy.cancel}>
                Cancel
              </Button>
            )}
          </Row>
          <progress
            role="progressbar"
            aria-label={busy.label}
            value={busy.fraction}
            style={{ marginTop: 6, width: "100%", accentColor: tokens.colorCompoundBrandBackground }}
          />
        </div>
      )}
      <div role="status" style={{ display: "contents" }}>
        {notice && <Message {...notice} onDismiss={() => setState({ notice: undefined })} />}
      </div>
    </>
  );
}
