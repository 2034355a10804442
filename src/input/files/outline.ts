import type { Archive, Relation } from "./archive";
import { trustIn, type Trust } from "./saved-values";
import { readXml, relationId, unescaped, type Attributes } from "./xml";

export interface Tab {
  name: string;
  hidden: boolean;
  /** Undefined for a sheet without cells, such as a chart sheet. */
  path?: string;
}

export interface DefinedName {
  name: string;
  value: string;
  /** The sheet that has the name for itself. */
  scope?: string;
}

/** The structure of a workbook, without any cells. */
export interface Outline {
  tabs: Tab[];
  names: DefinedName[];
  relations: Relation[];
  /** The parts that name the other workbooks. A reference counts them from 1, as in `[1]Data!A1`. */
  externalLinks: (string | undefined)[];
  /** Its `workbookPr`. */
  properties: Attributes;
  trust: Trust;
  /** LAB Sizer wrote it, and no spreadsheet has saved it since. */
  isOurs: boolean;
}

export function readOutline(archive: Archive): Outline {
  const { path } = archive.relationsOf("").find(({ kind }) => kind === "officeDocument")!;
  const relations = archive.relationsOf(path);
  const linked = (element: Attributes): Relation | undefined => {
    const wanted = relationId(element);
    return relations.find(({ id }) => id === wanted);
  };
  const tabs: Tab[] = [];
  const names: DefinedName[] = [];
  const externalLinks: Outline["externalLinks"] = [];
  let [root, properties]: Attributes[] = [{}, {}];
  let calculation: Attributes | undefined;
  readXml(archive.part(path), {
    atStart: {
      "": (attributes) => (root = attributes),
      workbookPr: (attributes) => (properties = attributes),
      calcPr: (attributes) => (calculation = attributes),
      "externalReferences/externalReference": (attributes) => externalLinks.push(linked(attributes)?.path),
      "sheets/sheet": (attributes) => {
        const { name, state = "visible" } = attributes;
        const hidden = /hidden/i.test(state);
        const part = linked(attributes);
        // Only the hidden module sheets of an old workbook have no part.
        if (!part && relationId(attributes) !== "") throw new Error(`the sheet ${name} is missing`);
        tabs.push({ name: unescaped(name), hidden, path: part?.kind === "worksheet" ? part.path : undefined });
      },
    },
    atEnd: {
      "definedNames/definedName": (value, { name, localSheetId }) =>
        names.push({ name: unescaped(name), value: unescaped(value).trim(), scope: tabs[Number(localSheetId)]?.name }),
    },
  });
  if (tabs.length === 0) throw new Error("there is no sheet");
  // The library that writes our files declares this namespace, and we add this one setting.
  const isOurs = "xmlns:mv" in root && Object.keys(calculation ?? {}).join() === "fullCalcOnLoad";
  return { tabs, names, relations, externalLinks, properties, trust: trustIn(calculation), isOurs };
}

/** In any letter case, as Excel compares the names of sheets, ranges and tables. */
export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
