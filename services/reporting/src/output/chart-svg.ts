import type { Chart, ReportDocument } from '@canvass/reports';
import { chartHeight, chartOption } from '@canvass/reports/charts/chart-option';
import { init } from '@canvass/reports/charts/echarts';
import { THEMES } from '@canvass/reports/charts/themes';

/** A chart as a vector image. The library escapes every text, and the schema admits only plain colours and fonts. */
export function chartSvg(chart: Chart, { template, language }: ReportDocument, usualWidth: number, fontFamily: string) {
  const width = chart.attributes.width ?? usualWidth;
  const canvas = init(null, null, { renderer: 'svg', ssr: true, width, height: chartHeight(chart, width) });
  try {
    canvas.setOption(chartOption(chart, { theme: THEMES[template], language, width, fontFamily }));
    return { width, svg: canvas.renderToSVGString().replace(/<style[^]*<\/style>| class="[^"<>]*"/g, '') };
  } finally {
    canvas.dispose();
  }
}
