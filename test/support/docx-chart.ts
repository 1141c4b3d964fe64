import type { Parts } from './docx';

const CHART = 'http://schemas.openxmlformats.org/drawingml/2006/chart';

/** A paragraph with the chart that `withChart` adds. */
export const chart = `<w:p><w:r><w:drawing><a:graphicData uri="${CHART}"><c:chart xmlns:c="${CHART}" r:id="chart"/></a:graphicData></w:drawing></w:r></w:p>`;

export const withChart = (parts: Parts, value: number) =>
  parts.add(
    'word/document.xml',
    'chart',
    'word/charts/chart1.xml',
    `<c:chartSpace xmlns:c="${CHART}"><c:v>${value}</c:v></c:chartSpace>`,
    'application/vnd.openxmlformats-officedocument.drawingml.chart+xml',
    'chart',
  );
