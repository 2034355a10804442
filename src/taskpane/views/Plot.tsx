import { useEffect, useRef, type ReactElement } from "react";
import type { Chart } from "../../output/charts";
import { usePaneState } from "../state";
import { useTheme } from "../theme";

/** Chart.js arrives with the first plot, not with the pane. */
export function Plot({ chart }: { chart: Chart }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme(usePaneState().settings.theme);
  useEffect(() => {
    let isCurrent = true;
    let erase: (() => void) | undefined;
    void import(/* webpackChunkName: "charts" */ "../draw-chart").then(({ drawChart }) => {
      if (isCurrent) erase = drawChart(canvas.current!, chart);
    });
    return () => {
      isCurrent = false;
      erase?.();
    };
  }, [chart, theme]);
  return (
    <div style={{ position: "relative", height: chart.series.length > 3 ? 310 : 220, flexShrink: 0 }}>
      <canvas ref={canvas} role="img" aria-label={`${chart.title}: ${chart.yTitle} against ${chart.xTitle}`} />
    </div>
  );
}
