import { teamsHighContrastTheme, webDarkTheme, webLightTheme, type Theme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";
import type { ThemeChoice } from "./excel/settings";

const THEMES = { light: webLightTheme, dark: webDarkTheme, contrast: teamsHighContrastTheme };
const FORCED_COLOURS = matchMedia("(forced-colors: active)");
const PREFERS_DARK = matchMedia("(prefers-color-scheme: dark)");

/** Office's theme where it tells one, and else the system's. */
function hostTheme(): keyof typeof THEMES {
  if (FORCED_COLOURS.matches) return "contrast";
  const background = Office.context.officeTheme?.bodyBackgroundColor;
  const isDark = background ? parseInt(background.slice(3, 5), 16) < 0x80 : PREFERS_DARK.matches;
  return isDark ? "dark" : "light";
}

function subscribe(listener: () => void): () => void {
  const queries = [FORCED_COLOURS, PREFERS_DARK];
  queries.forEach((query) => query.addEventListener("change", listener));
  return () => queries.forEach((query) => query.removeEventListener("change", listener));
}

export function useTheme(choice: ThemeChoice): Theme {
  const host = useSyncExternalStore(subscribe, hostTheme);
  return THEMES[choice === "auto" ? host : choice];
}
