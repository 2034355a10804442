import { cellAddress, columnLetters, InputError } from "../../input/block";
import { toSiFormula } from "../../study/shown-units";
import { SheetBuilder, STYLES, type Alert, type Area, type Formula, type SheetPlan } from "../sheet-plan";
import type { Value } from "../table";
import { asShown, type Entry, type LiveCell } from "./cells";

export interface PlacedCell extends LiveCell {
  row: number;
  column: number;
}

/** Of the cells beside the print area. */
export const UNPRINTED = { colour: "#8C8C8C", size: 8 };

const NAMED = /\{([^{}]+)\}/g;
/** Of a figure within words. */
const PLACES = 4;
/** Excel's limit, in characters. */
const LONGEST_FORMULA = 8192;

/** A sheet whose formulas refer to cells by name. `resolve` turns the names into addresses. */
export class LiveSheet extends SheetBuilder {
  readonly cells: PlacedCell[] = [];
  /** Conditional formats whose formulas still hold names. */
  readonly marks: Alert[] = [];
  private readonly named = new Map<string, PlacedCell>();

  /** Places a row of entries anywhere, and returns their area. */
  enter(row: number, column: number, entries: readonly Entry[]): Area {
    const area = this.put(row, column, [entries.map(shown)]);
    entries.forEach((entry, index) => {
      if (typeof entry !== "object") return;
      const cell = { ...entry, row, column: column + index };
      this.cells.push(cell);
      if (cell.name) this.named.set(cell.name, cell);
      if (cell.role === "input" || cell.role === "factor" || cell.role === "side input")
        this.look({ row, column: cell.column, rows: 1, columns: 1 }, { style: STYLES.input });
    });
    return area;
  }

  /** Styles the area wherever the condition holds. Where two marks meet, the earlier one shows. */
  mark(area: Area, condition: string, style: Alert["style"]): void {
    if (area.rows > 0) this.marks.push({ ...area, formula: condition, style });
  }

  /** The names that a formula or a text refers to, and that no cell has yet. */
  unplacedNames(): Set<string> {
    const names = new Set<string>();
    for (const { formula, words = formula ?? "" } of this.cells)
      for (const [, name] of words.matchAll(NAMED)) names.add(name.replace(/^=/, ""));
    return new Set([...names].filter((name) => !this.named.has(name)));
  }

  valueOf(cell: LiveCell): Value {
    if (cell.value !== undefined) return cell.value;
    const valueNamed = (name: string): Value => this.valueOf(this.cellNamed(name));
    if (cell.words === undefined) return valueNamed(cell.formula!.slice("{=".length, -1));
    return cell.words.replace(NAMED, (_, name) => String(rounded(Number(valueNamed(name)))));
  }

  resolve(): SheetPlan {
    for (const cell of this.cells) {
      const formula = cell.words === undefined ? cell.formula : textFormula(cell.words);
      if (formula !== undefined) this.plan.values[cell.row][cell.column] = this.resolved(formula, cell);
    }
    this.plan.alerts.push(...this.marks.map((mark) => ({ ...mark, formula: this.resolvedCondition(mark) })));
    return this.plan;
  }

  private resolvedCondition({ formula, row, column }: Alert): string {
    return `=${formula.replace(NAMED, (_, name: string) => {
      if (name === "#") return cellAddress(row, column);
      if (name.startsWith("#")) return `$${cellAddress(row, Number(name.slice(1)))}`;
      const named = this.cellNamed(name);
      return `$${columnLetters(named.column)}$${named.row + 1}`;
    })}`;
  }

  private resolved(withNames: string, cell: PlacedCell): Formula {
    const formula = `=${withNames.replace(NAMED, (_, name: string) => {
      if (name.startsWith("#")) return cellAddress(cell.row, Number(name.slice(1)));
      const isAsShown = name.startsWith("=");
      const { row, column, conversion } = this.cellNamed(isAsShown ? name.slice(1) : name);
      const address = cellAddress(row, column);
      return conversion && !isAsShown ? toSiFormula(address, conversion) : address;
    })}`;
    if (formula.length > LONGEST_FORMULA) {
      throw new InputError(
        `the formula for "${this.plan.values[cell.row][0]}" would pass the ${LONGEST_FORMULA} characters that a spreadsheet allows. Put loads that belong together into one row.`,
      );
    }
    return { formula, value: this.valueOf(cell) };
  }

  cellNamed(name: string): PlacedCell {
    const cell = this.named.get(name);
    if (!cell) throw new Error(`No cell of "${this.plan.name}" is named ${name}.`);
    return cell;
  }
}

/** What an entry shows, as far as that is known before all cells have their places. */
export function shown(entry: Entry): Value {
  if (typeof entry !== "object") return entry;
  return entry.value ?? entry.words?.replace(NAMED, "000.0000") ?? 0;
}

/** As ROUND does it: 1.26125 goes up, though its nearest binary number lies below. */
function rounded(figure: number): number {
  return (Math.sign(figure) * Math.round(Number((Math.abs(figure) * 10 ** PLACES).toPrecision(15)))) / 10 ** PLACES;
}

function textFormula(words: string): string {
  const parts = words
    .split(NAMED)
    .map((part, index) => (index % 2 ? `ROUND(${asShown(part)},${PLACES})` : `"${part.replaceAll('"', '""')}"`));
  return parts.filter((part) => part !== '""').join("&");
}
