import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";

interface Props<Name extends string> {
  labels: Partial<Record<Name, string>>;
  selected: Name;
  onSelect(name: Name): void;
}

const useStyles = makeStyles({
  list: { display: "flex", flexWrap: "wrap" },
  tab: {
    ...typographyStyles.body1,
    flexGrow: 1,
    padding: "7px 2px",
    border: "none",
    background: "none",
    color: tokens.colorNeutralForeground2,
    cursor: "pointer",
    ":hover": { color: tokens.colorNeutralForeground1 },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
    "&[aria-selected=true]": {
      color: tokens.colorNeutralForeground1,
      fontWeight: tokens.fontWeightSemibold,
      paddingBottom: "4px",
      borderBottom: `3px solid ${tokens.colorCompoundBrandStroke}`,
    },
  },
});

/** Fluent's own tabs add hidden focus stops, which axe-core rates as serious, and a large library to the first load. */
export function Tabs<Name extends string>({ labels, selected, onSelect }: Props<Name>): ReactElement {
  const styles = useStyles();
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
    <div role="tablist" className={styles.list} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          className={styles.tab}
          onClick={() => onSelect(name)}
        >
          {labels[name]}
        </button>
      ))}
    </div>
  );
}
