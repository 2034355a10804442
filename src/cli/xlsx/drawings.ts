import { sanitizeAttributeValue } from "write-excel-file/utility";
import type { PlacedChart, SheetPlan } from "../../output/sheet-plan";
import { CHART_NAMESPACE, chartXml } from "./chart";
import { RELATIONSHIPS, type Feature } from "./feature";

const CHART_TYPE = "application/vnd.openxmlformats-officedocument.drawingml.chart+xml";

/** Each chart as a part of its own, in a frame on its sheet. */
export function chartsFeature(plans: readonly SheetPlan[]): Feature {
  const parts = plans
    .flatMap((plan, sheet) => plan.charts.map((placed) => ({ placed, sheet })))
    .map((part, index) => ({ ...part, id: index + 1, file: `charts/chart${index + 1}.xml` }));
  const each = (sheetIndex: number, xmlOf: (part: (typeof parts)[number]) => string): string =>
    parts
      .filter(({ sheet }) => sheet === sheetIndex)
      .map(xmlOf)
      .join("");
  return {
    files: {
      transform: {
        "[Content_Types].xml": {
          insert: () =>
            parts.map(({ file }) => `<Override ContentType="${CHART_TYPE}" PartName="/xl/${file}"/>`).join(""),
        },
        "xl/drawings/drawing{id}.xml": {
          insert: (_, { sheetIndex }) => each(sheetIndex, ({ placed, id }) => frameXml(placed, id)),
        },
        "xl/drawings/_rels/drawing{id}.xml.rels": {
          insert: (_, { sheetIndex }) =>
            each(
              sheetIndex,
              ({ id, file }) => `<Relationship Id="chart${id}" Type="${RELATIONSHIPS}/chart" Target="../${file}"/>`,
            ),
        },
      },
      write: {
        files: () =>
          Object.fromEntries(
            parts.map(({ file, placed, sheet }) => [`xl/${file}`, chartXml(plans[sheet].name, placed)]),
          ),
      },
    },
  };
}

function frameXml({ chart, frame }: PlacedChart, id: number): string {
  const corner = (column: number, row: number): string =>
    `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff>`;
  const description = sanitizeAttributeValue(`${chart.title}: ${chart.yTitle} against ${chart.xTitle}`);
  return [
    `<xdr:twoCellAnchor><xdr:from>${corner(frame.column, frame.row)}</xdr:from>`,
    `<xdr:to>${corner(frame.column + frame.columns, frame.row + frame.rows)}</xdr:to>`,
    `<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr><xdr:cNvPr id="${id + 1}" name="Chart ${id}" descr="${description}"/>`,
    "<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>",
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    `<a:graphic><a:graphicData uri="${CHART_NAMESPACE}">`,
    `<c:chart xmlns:c="${CHART_NAMESPACE}" xmlns:r="${RELATIONSHIPS}" r:id="chart${id}"/>`,
    "</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>",
  ].join("");
}
