import { sanitizeAttributeValue, sanitizeTextContent } from "write-excel-file/utility";
import type { Chart, Series } from "../../output/charts";
import { hasColumns, hasLegend, seriesLook, xAxisFormat, type SeriesLook } from "../../output/series-look";
import { absoluteReference, seriesAreas, type Area, type PlacedChart } from "../../output/sheet-plan";
import { XML_DECLARATION } from "./feature";
import { literal } from "./text";

// A scatter or column chart in DrawingML (ECMA-376 Part 1, 21.2). The order of the elements is the schema's.

export const CHART_NAMESPACE = "http://schemas.openxmlformats.org/drawingml/2006/chart";
const DRAWING_NAMESPACE = "http://schemas.openxmlformats.org/drawingml/2006/main";
const DASHES = { Continuous: "solid", Dash: "sysDash", Dot: "sysDot", DashDot: "dashDot", DashDotDot: "lgDashDotDot" };
const POSITIONS = { Top: "t", Bottom: "b", Left: "l", Right: "r", Center: "ctr" };
const EMU_A_POINT = 12_700;
const [X_AXIS, Y_AXIS] = [1, 2];

function element(name: string, ...children: (string | false | undefined)[]): string {
  return `<c:${name}>${children.filter(Boolean).join("")}</c:${name}>`;
}

/** An element for each entry, with its value. Undefined ones are left out. */
function settings(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : `<c:${name} val="${value}"/>`))
    .join("");
}

function fill(colour: string): string {
  return `<a:solidFill><a:srgbClr val="${colour.slice(1)}"/></a:solidFill>`;
}

function line(colour: string, points: number, dash = "solid"): string {
  return `<a:ln w="${points * EMU_A_POINT}">${fill(colour)}<a:prstDash val="${dash}"/></a:ln>`;
}

function font(tag: string, points: number, isBold = false): string {
  return `<a:${tag} sz="${points * 100}" b="${Number(isBold)}"><a:latin typeface="Calibri"/></a:${tag}>`;
}

const TEXT = element("txPr", `<a:bodyPr wrap="none"/><a:p><a:pPr>${font("defRPr", 10)}</a:pPr></a:p>`);

function title(text: string, points: number, isBold = false): string {
  const paragraph = `<a:p><a:r>${font("rPr", points, isBold)}<a:t>${sanitizeTextContent(literal(text))}</a:t></a:r></a:p>`;
  return element("title", element("tx", element("rich", "<a:bodyPr/>", paragraph)), settings({ overlay: 0 }));
}

function numberFormat(format: string): string {
  return `<c:numFmt formatCode="${sanitizeAttributeValue(format)}" sourceLinked="0"/>`;
}

export function chartXml(sheet: string, placed: PlacedChart): string {
  const { chart } = placed;
  const series = seriesAreas(placed).map((areas, index) =>
    seriesXml(sheet, chart.series[index], index, areas, seriesLook(chart, index), hasColumns(chart)),
  );
  const axes = settings({ axId: X_AXIS }) + settings({ axId: Y_AXIS });
  const plot = hasColumns(chart)
    ? element(
        "barChart",
        settings({ barDir: "col", grouping: "clustered", varyColors: 0 }),
        series[0],
        settings({ gapWidth: 50 }),
        axes,
      ) +
      (series.length > 1
        ? element("lineChart", settings({ grouping: "standard", varyColors: 0 }), ...series.slice(1), axes)
        : "")
    : element("scatterChart", settings({ scatterStyle: "lineMarker", varyColors: 0 }), ...series, axes);
  return [
    `${XML_DECLARATION}<c:chartSpace xmlns:c="${CHART_NAMESPACE}" xmlns:a="${DRAWING_NAMESPACE}">`,
    settings({ roundedCorners: 0 }),
    element(
      "chart",
      title(chart.title, 11, true),
      settings({ autoTitleDeleted: 0 }),
      element("plotArea", layoutXml(chart), plot, axisXml(chart, X_AXIS), axisXml(chart, Y_AXIS)),
      hasLegend(chart) && element("legend", settings({ legendPos: "b", overlay: 0 })),
      settings({ plotVisOnly: 0, dispBlanksAs: "gap" }),
    ),
    element("spPr", fill("#FFFFFF"), line("#D9D9D9", 0.5)),
    TEXT,
    "</c:chartSpace>",
  ].join("");
}

/** Charts on a broken axis stand one above the other, so their plots must line up. */
function layoutXml({ brokenAxisLength }: Chart): string {
  const plot = settings({ layoutTarget: "inner", xMode: "edge", yMode: "edge", x: 0.08, y: 0.17, w: 0.9, h: 0.61 });
  return element("layout", brokenAxisLength !== undefined && element("manualLayout", plot));
}

function axisXml(chart: Chart, id: number): string {
  const isX = id === X_AXIS;
  const isCategories = isX && hasColumns(chart);
  const isBroken = isX && chart.brokenAxisLength !== undefined;
  const range = isBroken ? { min: 0, max: chart.brokenAxisLength } : isX ? undefined : chart.yRange;
  return element(
    isCategories ? "catAx" : "valAx",
    settings({ axId: id }),
    element("scaling", settings({ orientation: "minMax", max: range?.max, min: range?.min })),
    settings({ delete: 0, axPos: isX ? "b" : "l" }),
    !isX && !chart.brokenAxisLength && element("majorGridlines", element("spPr", line("#D9D9D9", 0.5))),
    title(isX ? chart.xTitle : chart.yTitle, 10),
    numberFormat(isX ? xAxisFormat(chart) : "General"),
    settings({ majorTickMark: isBroken ? "none" : "out", minorTickMark: "none", tickLblPos: "low" }),
    element("spPr", line("#595959", 0.75)),
    settings({ crossAx: isX ? Y_AXIS : X_AXIS, crosses: "min" }),
    !isCategories && settings({ crossBetween: hasColumns(chart) ? "between" : "midCat" }),
  );
}

function seriesXml(
  sheet: string,
  series: Series,
  index: number,
  { x, y }: Record<"x" | "y", Area>,
  look: SeriesLook,
  isByCategory: boolean,
): string {
  const { name, style, points, label } = series;
  const source = (area: Area): string => element("f", sanitizeTextContent(absoluteReference(sheet, area)));
  const cached = (values: readonly (string | number)[]): string =>
    settings({ ptCount: values.length }) +
    values
      .map((value, at) =>
        Number.isNaN(value)
          ? ""
          : `<c:pt idx="${at}">${element("v", sanitizeTextContent(literal(String(value))))}</c:pt>`,
      )
      .join("");
  const numbers = (area: Area, axis: 0 | 1): string =>
    element("numRef", source(area), element("numCache", cached(points.map((point) => point[axis]))));
  const head =
    settings({ idx: index, order: index }) +
    element("tx", element("strRef", source({ ...y, row: y.row - 1, rows: 1 }), element("strCache", cached([name]))));
  if (style === "columns")
    return element(
      "ser",
      head,
      element("spPr", fill(look.colour)),
      element("cat", numbers(x, 0)),
      element("val", numbers(y, 1)),
    );
  return element(
    "ser",
    head,
    element("spPr", style === "line" ? line(look.colour, 1.5, DASHES[look.dash]) : "<a:ln><a:noFill/></a:ln>"),
    style === "points"
      ? element(
          "marker",
          settings({ symbol: look.marker.toLowerCase(), size: 7 }),
          element("spPr", fill(look.colour), line(look.colour, 0.5)),
        )
      : element("marker", settings({ symbol: "none" })),
    label && labelsXml(label),
    element(isByCategory ? "cat" : "xVal", numbers(x, 0)),
    element(isByCategory ? "val" : "yVal", numbers(y, 1)),
    settings({ smooth: 0 }),
  );
}

function labelsXml({ position, format }: NonNullable<Series["label"]>): string {
  return element(
    "dLbls",
    format && numberFormat(format),
    TEXT,
    settings({
      dLblPos: POSITIONS[position],
      showLegendKey: 0,
      showVal: format ? 1 : 0,
      showCatName: 0,
      showSerName: format ? 0 : 1,
      showPercent: 0,
      showBubbleSize: 0,
    }),
  );
}
