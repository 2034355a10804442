import { Button } from "@fluentui/react-components";
import { Fragment, useState, type ReactElement } from "react";
import { Cards, Row } from "./layout";

const FIRST_SHOWN = 5;
const MORE_AT_A_TIME = 20;

/** The first few of what may be thousands of cards, and a button for more. */
export function PagedCards<Item>({
  items,
  card,
}: {
  items: readonly Item[];
  card(item: Item): ReactElement;
}): ReactElement {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const hidden = items.length - shown;
  return (
    <>
      <Cards>
        {items.slice(0, shown).map((item, index) => (
          <Fragment key={index}>{card(item)}</Fragment>
        ))}
      </Cards>
      {hidden > 0 && (
        <Row>
          <Button size="small" onClick={() => setShown(shown + MORE_AT_A_TIME)}>
            Show {Math.min(MORE_AT_A_TIME, hidden)} more of {items.length}
          </Button>
        </Row>
      )}
    </>
  );
}
