import type { Chart, Series } from "../../src/output/charts";
import type { Value } from "./cell-values";
import { fail } from "./errors";

/** As much of a range as a chart needs. */
interface ChartRange {
  RowIndex: number;
  ColumnIndex: number;
  Values: Value[][];
}

const COLUMNS = "ColumnClustered";

// Univer draws no charts. These record what the add-in asks for, and fail on anything else.

class FillRecord {
  colour = "";

  SetSolidColor(colour: string): void {
    this.colour = colour;
  }
}

class SeriesRecord {
  ChartType = "";
  MarkerStyle = "";
  MarkerSize = 0;
  MarkerBackgroundColor = "";
  MarkerForegroundColor = "";
  readonly Format = { Line: { Color: "", LineStyle: "" }, Fill: new FillRecord() };
  HasDataLabels = false;
  readonly DataLabels = { ShowSeriesName: false, ShowValue: true, Position: "Right", NumberFormat: "General" };
  x?: ChartRange;
  y?: ChartRange;

  constructor(
    readonly Name: string,
    private readonly siblings: SeriesRecord[],
  ) {}

  SetXAxisValues(range: ChartRange): void {
    this.x = range;
  }

  SetValues(range: ChartRange): void {
    this.y = range;
  }

  Delete(): void {
    this.siblings.splice(this.siblings.indexOf(this), 1);
  }

  private styleAs(type: string): Series["style"] {
    if (type === COLUMNS) return "columns";
    return type !== "XYScatter" ? "line" : this.MarkerStyle === "None" ? "labels" : "points";
  }

  /** Throws if it lacks numbers for X or Y. A blank is a gap. */
  read(chartType: string): Series {
    const numbersOf = (range?: ChartRange): number[] =>
      (range ?? fail("InvalidArgument", "A series has no X or no Y.")).Values.flat().map((value) =>
        typeof value === "number" ? value : value === "" ? NaN : fail("InvalidArgument", `A series holds "${value}".`),
      );
    const [xs, ys] = [numbersOf(this.x), numbersOf(this.y)];
    if (xs.length !== ys.length) fail("InvalidArgument", `X and Y of ${this.Name} differ in length.`);
    const { ShowValue, Position, NumberFormat } = this.DataLabels;
    const { Color, LineStyle } = this.Format.Line;
    const label = {
      position: Position as NonNullable<Series["label"]>["position"],
      format: ShowValue ? NumberFormat : undefined,
    };
    return {
      name: this.Name,
      style: this.styleAs(this.ChartType || chartType),
      points: xs.map((value, index) => [value, ys[index]]),
      colour: Color || this.MarkerBackgroundColor || this.Format.Fill.colour || undefined,
      dashed: LineStyle !== "" && LineStyle !== "Continuous",
      label: this.HasDataLabels ? label : undefined,
    };
  }
}

class AxisRecord {
  readonly Title = { Text: "" };
  readonly MajorGridlines = { Visible: true };
  NumberFormat = "";
  MajorTickMark = "Outside";
  TickLabelPosition = "NextToAxis";
  Minimum: number | undefined = undefined;
  Maximum: number | undefined = undefined;
}

export class ChartRecord {
  readonly Title = { Text: "" };
  readonly Legend = { Position: "", Visible: true };
  readonly Axes = { CategoryAxis: new AxisRecord(), ValueAxis: new AxisRecord() };
  /** The cells at its top left and bottom right. */
  corners?: [ChartRange, ChartRange];
  private readonly series: SeriesRecord[] = [];

  constructor(
    readonly Id: string,
    private readonly type: string,
    source: ChartRange,
    private readonly siblings: ChartRecord[],
  ) {
    // As Excel does, make a series of the source.
    this.Series.Add("Series1").SetValues(source);
  }

  /** A series has no id, so office.js finds it again by its position. */
  get Series(): { Items: SeriesRecord[]; GetItemAt(index: number): SeriesRecord; Add(name: string): SeriesRecord } {
    const { series } = this;
    return {
      Items: series,
      GetItemAt: (index) => series[index] ?? fail("InvalidArgument", `There is no series ${index}.`),
      Add: (name) => series[series.push(new SeriesRecord(name, series)) - 1],
    };
  }

  get Name(): string {
    return this.Id;
  }

  Delete(): void {
    this.siblings.splice(this.siblings.indexOf(this), 1);
  }

  SetPosition(topLeft: ChartRange, bottomRight: ChartRange): void {
    this.corners = [topLeft, bottomRight];
  }

  /** The chart as its cells now have it. */
  read(): Chart {
    const { CategoryAxis: x, ValueAxis: y } = this.Axes;
    return {
      title: this.Title.Text,
      xTitle: x.Title.Text,
      yTitle: y.Title.Text,
      series: this.series.map((series) => series.read(this.type)),
      brokenAxisLength: x.MajorTickMark === "None" ? x.Maximum : undefined,
      yRange: y.Minimum === undefined ? undefined : { min: y.Minimum, max: y.Maximum },
    };
  }
}

let chartsMade = 0;

export class ExcelCharts {
  constructor(private readonly charts: ChartRecord[]) {}

  get Items(): ChartRecord[] {
    return this.charts;
  }

  Add(type: string, source: ChartRange, seriesBy: string): ChartRecord {
    if (!(type.startsWith("XYScatter") || type === COLUMNS) || seriesBy !== "Columns")
      fail("ApiNotFound", "The stand-in knows only scatter and column charts, with series by columns.");
    return this.charts[this.charts.push(new ChartRecord(`chart-${++chartsMade}`, type, source, this.charts)) - 1];
  }

  GetItem(id: string): ChartRecord {
    return this.charts.find((chart) => chart.Id === id) ?? fail("ItemNotFound", `There is no chart ${id}.`);
  }

  GetItemAt(index: number): ChartRecord {
    return this.charts[index] ?? fail("InvalidArgument", `There is no chart ${index}.`);
  }

  _GetItem(id: string): ChartRecord {
    return this.GetItem(id);
  }
}
