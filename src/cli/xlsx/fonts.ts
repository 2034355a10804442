import type { Feature } from "./feature";

/** Excel's own order of a font's settings, which Microsoft's validator insists on. The library has another. */
const ORDER = ["b", "i", "strike", "u", "sz", "color", "name", "family"];

export function fontsFeature(): Feature {
  const rank = (setting: string): number => ORDER.indexOf(/\w+/.exec(setting)![0]);
  const transform = (xml: string): string =>
    xml.replace(/<font>(.*?)<\/font>/g, (_, settings: string) => {
      const sorted = (settings.match(/<[^>]+>/g) ?? []).sort((a, b) => rank(a) - rank(b));
      return `<font>${sorted.join("")}</font>`;
    });
  return { files: { transform: { "xl/styles.xml": { transform } } } };
}
