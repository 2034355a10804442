import sax from "sax";

// XML is read as a stream, since the tree of a large sheet does not fit in memory. Namespace prefixes are dropped.

export type Attributes = Partial<Record<string, string>>;

/** By an element's path below the root, such as `sheetData/row`. The root's own path is "". */
export interface Visitors {
  atStart?: Record<string, (attributes: Attributes) => void>;
  atEnd?: Record<string, (text: string, attributes: Attributes) => void>;
}

/** A place in the tree of the paths that have a visitor. */
interface Step {
  children: Map<string, Step>;
  atStart?: (attributes: Attributes) => void;
  atEnd?: (text: string, attributes: Attributes) => void;
}

const CHUNK_BYTES = 2 ** 16;
const DEEPEST = 200;
/** An element may come as a choice for newer programs, with a fallback for all others. We read the fallback. */
const WRAPPERS = ["AlternateContent", "Fallback"];

// The library's own limit is too short for an attribute that lists many ranges.
sax.MAX_BUFFER_LENGTH = 2 ** 22;

/** Throws if the XML is not well formed. */
export function readXml(source: Uint8Array | string, visitors: Visitors): void {
  const root = treeOf(visitors);
  const open: { step?: Step; attributes: Attributes; text: string }[] = [];
  let hasRoot = false;
  const parser = sax.parser(true);
  parser.onerror = (error) => {
    throw error;
  };
  parser.onopentag = ({ name, attributes }) => {
    const parent = open[open.length - 1];
    const local = name.slice(name.indexOf(":") + 1);
    const step = parent ? parent.step?.children.get(local) : root;
    if (
      open.push({ step: step ?? (WRAPPERS.includes(local) ? parent.step : undefined), attributes, text: "" }) > DEEPEST
    )
      throw new Error("the XML is nested too deeply");
    hasRoot = true;
    step?.atStart?.(attributes);
  };
  parser.ontext = parser.oncdata = (text) => {
    const element = open[open.length - 1];
    if (element?.step?.atEnd && element.step.children.size === 0) element.text += text;
  };
  parser.onclosetag = () => {
    const { step, text, attributes } = open.pop()!;
    if (step !== open[open.length - 1]?.step) step?.atEnd?.(text, attributes);
  };
  if (typeof source === "string") parser.write(source);
  else {
    const decoder = decoderFor(source);
    for (let start = 0; start < source.length; start += CHUNK_BYTES)
      parser.write(decoder.decode(source.subarray(start, start + CHUNK_BYTES), { stream: true }));
  }
  parser.close();
  if (!hasRoot) throw new Error("the XML is empty");
}

function treeOf({ atStart = {}, atEnd = {} }: Visitors): Step {
  const root: Step = { children: new Map() };
  const childOf = ({ children }: Step, name: string): Step =>
    children.get(name) ?? children.set(name, { children: new Map() }).get(name)!;
  const stepAt = (path: string): Step => path.split("/").filter(Boolean).reduce(childOf, root);
  for (const [path, visit] of Object.entries(atStart)) stepAt(path).atStart = visit;
  for (const [path, visit] of Object.entries(atEnd)) stepAt(path).atEnd = visit;
  return root;
}

/** The first two bytes reveal UTF-16, with or without a byte order mark. */
export function decoderFor(xml: Uint8Array): InstanceType<typeof TextDecoder> {
  if (xml[0] === 0xff || xml[1] === 0) return new TextDecoder("utf-16le");
  if (xml[0] === 0xfe || xml[0] === 0) return new TextDecoder("utf-16be");
  const declared = /^<\?xml[^>]*encoding=["']((iso|windows)-[\d-]+)/i.exec(
    String.fromCharCode(...xml.subarray(0, 100)),
  );
  return new TextDecoder(declared?.[1]);
}

/** The attribute `r:id`, whatever its prefix. */
export function relationId(attributes: Attributes): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
}

export function booleanOf(attribute: string | undefined): boolean | undefined {
  return attribute === undefined ? undefined : /^\s*(1|true)\s*$/i.test(attribute);
}

/** A workbook writes a character that XML lacks as `_x000D_` (ECMA-376 Part 1, 22.9.2.19). */
export function unescaped(text = ""): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
