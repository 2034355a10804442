import { Tab, TabList } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";

interface Props<Name extends string> {
  labels: Record<Name, string>;
  selected: Name;
  onSelect(name: Name): void;
}

/** Handles the arrow keys itself: Fluent's handling adds hidden focus stops, which axe-core rates as serious. */
export function Tabs<Name extends string>({ labels, selected, onSelect }: Props<Name>): ReactElement {
  const names = Object.keys(labels) as Name[];
  function onKeyDown({ key, currentTarget }: KeyboardEvent): void {
    const at = names.indexOf(selected);
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[key];
    if (wanted === undefined) return;
    const next = (wanted + names.length) % names.length;
    onSelect(names[next]);
    currentTarget.querySelectorAll("button")[next].focus();
  }
  return (
    <TabList
      size="small"
      data-tabster={undefined}
      style={{ flexWrap: "wrap" }}
      selectedValue={selected}
      onKeyDown={onKeyDown}
      onTabSelect={(_, { value }) => onSelect(value as Name)}
    >
      {names.map((name) => (
        <Tab
          key={name}
          value={name}
          tabIndex={name === selected ? 0 : -1}
          style={{ flexGrow: 1, paddingLeft: 0, paddingRight: 0 }}
        >
          {labels[name]}
        </Tab>
      ))}
    </TabList>
  );
}
