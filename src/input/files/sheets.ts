import { cellKey } from "../block";
import type { Archive } from "./archive";
import { contains, plainRange } from "./defined-names";
import type { Outline, Tab } from "./outline";
import { SharedStrings } from "./shared-strings";
import { readFormats } from "./styles";
import { readWorksheet, valueOf, type SavedCell, type SheetFacts } from "./worksheet";

/** A sheet up to this size is parsed once and kept. A larger one is streamed for each block, so a limit can stop it early. */
const KEPT_BYTES = 4 * 2 ** 20;
/** A sheet up to this size is cheap to look into. */
const SMALL_BYTES = 2 ** 17;
const LONGEST_CHAIN = 8;
/** Our active table passes its random load on through a link that may give a message instead. */
const GUARDED_LINK = /^IF\(.*,"[^"]*",([A-Z]+\d+)\)$/;

interface KeptSheet {
  cells: SavedCell[];
  facts: SheetFacts;
  byPlace?: Map<string, SavedCell>;
}

/** The cells of a workbook's sheets. Each part is read when it is first needed. */
export class Sheets {
  private readonly kept = new Map<Tab, KeptSheet>();
  private strings?: SharedStrings;
  private formats?: string[];

  constructor(
    private readonly archive: Archive,
    private readonly outline: Outline,
  ) {}

  eachCell(tab: Tab, visit: (cell: SavedCell) => void): SheetFacts {
    const kept = this.keptSheet(tab);
    if (!kept) return readWorksheet(this.archive.part(tab.path!), visit);
    kept.cells.forEach(visit);
    return kept.facts;
  }

  valueOf(cell: SavedCell): ReturnType<typeof valueOf> {
    return valueOf(cell, this.sharedString, this.outline.properties);
  }

  formatOf({ style }: SavedCell): string {
    const path = this.pathOf("styles");
    // A missing styles part matters only for a cell that has a style.
    if (!path || (!this.formats && style === 0 && this.archive.sizeOf(path) === 0)) return "General";
    return (this.formats ??= readFormats(this.archive.part(path)))[style] ?? "General";
  }

  /** False only if the sheet is known to have no cells. A large or damaged sheet is not inspected. */
  mayBeFilled(tab: Tab): boolean {
    if (tab.path && this.archive.sizeOf(tab.path) > SMALL_BYTES) return true;
    try {
      return this.keptSheet(tab)!.cells.length > 0;
    } catch {
      return true;
    }
  }

  /**
   * For a formula that only links to a typed cell: whether its saved value equals that cell's. This needs no
   * calculation. Undefined for any other formula. The input tables of our own workbooks have only such links.
   */
  linkAgrees(tab: Tab, cell: SavedCell, steps = LONGEST_CHAIN): boolean | undefined {
    const { tabs, isOurs } = this.outline;
    const formula = cell.formula ?? "";
    const range = plainRange(tabs, isOurs ? formula.replace(GUARDED_LINK, "$1") : formula, tab);
    const isOneCell = range && range.top === range.bottom && range.left === range.right;
    const sheet = isOneCell && steps > 0 && this.keptSheet(range.tab);
    if (!sheet || sheet.facts.arrays.some((array) => contains(array, range.top, range.left))) return undefined;
    sheet.byPlace ??= new Map(sheet.cells.map((each) => [cellKey(each.row, each.column), each]));
    const source = sheet.byPlace.get(cellKey(range.top, range.left));
    if (!source) return undefined;
    if (this.valueOf(source) !== this.valueOf(cell)) return false;
    return source.formula === undefined || this.linkAgrees(range.tab, source, steps - 1);
  }

  private keptSheet(tab: Tab): KeptSheet | undefined {
    if (!this.kept.has(tab) && !(tab.path && this.archive.sizeOf(tab.path) > KEPT_BYTES)) {
      const cells: SavedCell[] = [];
      const facts = readWorksheet(tab.path ? this.archive.part(tab.path) : "<none/>", (cell) => cells.push(cell));
      this.kept.set(tab, { cells, facts });
    }
    return this.kept.get(tab);
  }

  private readonly sharedString = (index: number): string =>
    (this.strings ??= new SharedStrings(this.archive.part(this.pathOf("sharedStrings")!))).at(index);

  private pathOf(wanted: string): string | undefined {
    return this.outline.relations.find(({ kind }) => kind === wanted)?.path;
  }
}
