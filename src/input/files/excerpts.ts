import { escapeXML } from "@borgar/simple-xml";
import { convertBinary, type Workbook as Converted } from "@borgar/xlsx-convert";
import { strToU8, zipSync } from "fflate";
import { relationsPath, type Archive, type Relation } from "./archive";
import { SharedStrings } from "./shared-strings";

export type Sheet = Converted["sheets"][number];
export type Table = NonNullable<Converted["tables"]>[number];

type Parts = Record<string, Uint8Array>;

const RELATION_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const EMPTY_SHEET = strToU8("<worksheet/>");
/** The parts that say which error a cell holds. */
const CELL_METADATA = ["sheetMetadata", "rdRichValue", "rdRichValueStructure"];
/** A part up to this size is simply parsed whole. */
const SMALL_PART_BYTES = 2 ** 17;

/**
 * The converter reads all of a workbook: every sheet, picture, comment and pivot cache. So it is given excerpts, each
 * a workbook with only the parts that one question needs. Sheets are counted from 0, in the order of their tabs.
 */
export class Excerpts {
  private readonly workbookPath: string;
  private readonly relations: Relation[];
  private readonly sheetRelations: (Relation | undefined)[];
  private sharedStrings?: SharedStrings;

  constructor(
    private readonly file: string,
    private readonly archive: Archive,
  ) {
    const [workbook] = ofKind(archive.relationsOf(""), "officeDocument");
    if (!workbook) throw new Error("no workbook");
    this.workbookPath = workbook.path;
    this.relations = archive.relationsOf(workbook.path);
    this.sheetRelations = archive
      .xml(workbook.path)
      .querySelectorAll("sheets > sheet")
      .map((sheet) => this.relations.find(({ id }) => id === sheet.getAttribute("r:id")));
  }

  /** The defined names, the styles, and the sheets without their cells. */
  outline(): Promise<Converted> {
    const styles = ofKind(this.relations, "styles");
    const links = ofKind(this.relations, "externalLink");
    const parts = { ...this.partsOf(styles), ...this.emptySheets() };
    // A defined name may point into another workbook. That one's name is kept, and its cached cells are not.
    for (const { path } of links.filter((link) => this.archive.sizeOf(relationsPath(link.path)) > 0)) {
      parts[path] = strToU8("<externalLink/>");
      parts[relationsPath(path)] = this.archive.part(relationsPath(path));
    }
    return this.convert([...this.sheets, ...styles, ...links], parts);
  }

  async tables(): Promise<Table[]> {
    const parts = this.emptySheets();
    for (const { path } of this.sheets) {
      const tables = ofKind(this.archive.relationsOf(path), "table");
      Object.assign(parts, this.partsOf(tables), { [relationsPath(path)]: relationsXml(tables) });
    }
    return (await this.convert(this.sheets, parts)).tables ?? [];
  }

  /** With its cells and merges. The cells' styles are those of the outline. */
  async sheet(index: number): Promise<Sheet> {
    const sheet = this.sheetRelations[index]!;
    const metadata = ofKind(this.relations, ...CELL_METADATA);
    const strings = ofKind(this.relations, "sharedStrings");
    const parts = { ...this.partsOf(metadata), ...this.withStrings(sheet, strings) };
    return (await this.convert([sheet, ...metadata, ...strings], parts)).sheets[index];
  }

  /** False only for a sheet that is seen to have no cell. One that is large or damaged is not looked into. */
  mayBeFilled(index: number): boolean {
    const { path } = this.sheetRelations[index]!;
    if (this.archive.sizeOf(path) > SMALL_PART_BYTES) return true;
    try {
      const cells = this.archive.xml(path).querySelectorAll("row > c");
      return cells.some((cell) => cell.children.length > 0 || Number(cell.getAttribute("s")) > 0);
    } catch {
      return true;
    }
  }

  private get sheets(): Relation[] {
    return this.sheetRelations.filter((relation) => relation !== undefined);
  }

  private emptySheets(): Parts {
    return Object.fromEntries(this.sheets.map(({ path }) => [path, EMPTY_SHEET]));
  }

  private partsOf(relations: readonly Relation[]): Parts {
    return Object.fromEntries(relations.map(({ path }) => [path, this.archive.part(path)]));
  }

  private withStrings(sheet: Relation, strings: readonly Relation[]): Parts {
    const [table] = strings;
    // Narrowing the table takes a second parse of the sheet, so it pays only if the table is the larger.
    const mostParsedWhole = Math.max(SMALL_PART_BYTES, this.archive.sizeOf(sheet.path));
    if (!table || this.archive.sizeOf(table.path) <= mostParsedWhole) return this.partsOf([sheet, ...strings]);
    this.sharedStrings ??= new SharedStrings(this.archive.text(table.path));
    const narrowed = this.sharedStrings.narrowedTo(this.archive.text(sheet.path));
    return { [sheet.path]: strToU8(narrowed.sheet), [table.path]: strToU8(narrowed.strings) };
  }

  /** The converter passes over whatever no relation leads to. */
  private convert(relations: readonly Relation[], parts: Parts): Promise<Converted> {
    const { workbookPath: path } = this;
    const excerpt = {
      ...parts,
      [relationsPath("")]: relationsXml([{ id: "rId1", kind: "officeDocument", path }]),
      [path]: this.archive.part(path),
      [relationsPath(path)]: relationsXml(relations),
    };
    return convertBinary(zipSync(excerpt, { level: 0 }).buffer as ArrayBuffer, this.file, { cellFormulas: true });
  }
}

function ofKind(relations: readonly Relation[], ...kinds: string[]): Relation[] {
  return relations.filter(({ kind }) => kinds.includes(kind));
}

function relationsXml(relations: readonly Relation[]): Uint8Array {
  const attribute = (text: string): string => `"${escapeXML(text, true)}"`;
  const links = relations.map(
    ({ id, kind, path }) =>
      `<Relationship Id=${attribute(id)} Type=${attribute(`${RELATION_TYPES}/${kind}`)} Target=${attribute(`/${path}`)}/>`,
  );
  return strToU8(`<Relationships>${links.join("")}</Relationships>`);
}
