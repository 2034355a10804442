import { Input, Link, MessageBar, MessageBarBody, Text } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { cellAddress, sheetCellOf } from "../../input/block";
import type { Doubt, Proposal, TableName } from "../../input/layout/layout";
import { choiceLabel, sentence } from "../../output/reading";
import { counted } from "../../output/words";
import { answer, showCells } from "../actions/sheets";
import { ActionButton } from "./ActionButton";
import { Hint, Row } from "./layout";

/** Answering one often settles the next, so a long list would only alarm. */
const MOST_SHOWN = 3;

/** A table's open doubts. Each answer becomes a row of the map. */
export function Questions({ proposal: { table, doubts } }: { proposal: Proposal }): ReactElement {
  const distinct = doubts.filter(
    ({ subject }, order) => doubts.findIndex((other) => other.subject === subject) === order,
  );
  // What the rows are mostly follows from the answers about the columns.
  distinct.sort((a, b) => Number(a.subject === "rows") - Number(b.subject === "rows"));
  return (
    <>
      {distinct.slice(0, MOST_SHOWN).map((doubt) => (
        <Question key={doubt.subject} table={table} doubt={doubt} />
      ))}
      {distinct.length > MOST_SHOWN && (
        <Hint>{counted(distinct.length - MOST_SHOWN, "more question")} after these.</Hint>
      )}
    </>
  );
}

function Question({ table, doubt }: { table: TableName; doubt: Doubt }): ReactElement {
  const { place, text, subject, choices, asksNumber, when } = doubt;
  const cell = sheetCellOf(place);
  return (
    <MessageBar
      intent="warning"
      layout="multiline"
      aria-label={`Question about ${subject}`}
      style={{ paddingBottom: 8 }}
    >
      <MessageBarBody style={{ display: "grid", gap: 6, minWidth: 0 }}>
        <Text size={200}>
          {sentence(text)}{" "}
          {cell && (
            <Link inline onClick={() => showCells(cell)}>
              <Text size={200}>{cellAddress(cell.row, cell.column)}</Text>
            </Link>
          )}
        </Text>
        <Text size={200} weight="semibold">
          {when ?? sentence(subject)}:
        </Text>
        {asksNumber ? (
          <NumberAnswer table={table} subject={subject} />
        ) : (
          <Row>
            {choices.map((choice) => (
              <ActionButton
                key={choice}
                small
                label={`${subject}: ${choiceLabel(choice)}`}
                onClick={() => answer(table, subject, choice)}
              >
                {choiceLabel(choice)}
              </ActionButton>
            ))}
          </Row>
        )}
      </MessageBarBody>
    </MessageBar>
  );
}

export function NumberAnswer({
  table,
  subject,
  value = "",
}: {
  table: TableName;
  subject: string;
  value?: string;
}): ReactElement {
  const [typed, setTyped] = useState(value);
  return (
    <Row>
      <Input
        size="small"
        inputMode="decimal"
        aria-label={sentence(subject)}
        value={typed}
        onChange={(_, data) => setTyped(data.value)}
        style={{ width: 64 }}
      />
      <ActionButton small label={`Set ${subject}`} onClick={() => answer(table, subject, typed.trim())}>
        Set
      </ActionButton>
    </Row>
  );
}
