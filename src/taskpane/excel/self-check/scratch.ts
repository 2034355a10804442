import type { Area } from "../../../output/sheet-plan";
import { padded } from "../../../output/table";
import { queueCells, type Content } from "../cells";
import { rangeOf } from "../run";

/** The check's own sheet. Each trial takes rows of its own, from the top down. */
export class Scratch {
  /** Under the line that says what the sheet is. */
  private nextRow = 2;

  constructor(readonly sheet: Excel.Worksheet) {}

  get context(): Excel.RequestContext {
    return this.sheet.context;
  }

  take(rows: number, columns = 1): Area {
    const area = { row: this.nextRow, column: 0, rows, columns };
    this.nextRow += rows + 1;
    return area;
  }

  range(area: Area): Excel.Range {
    return rangeOf(this.sheet, area);
  }

  /** Writes as the pane does. */
  async put(rows: readonly Content[][]): Promise<Area> {
    const full = padded<Content>(rows, null);
    const area = this.take(full.length, full[0].length);
    await queueCells(this.sheet, area, full);
    await this.context.sync();
    return area;
  }
}
