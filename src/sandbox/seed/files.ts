import { zlibSync } from 'fflate';
import { buildDocx } from '../../formats/docx/package/build';
import { crc32 } from '../../formats/crc32';
import { escapeXml } from '../../xml/escape';

/** A line that starts with `# ` is a heading. */
export function wordParagraphs(lines: string[]): string {
  return lines
    .map((line) => {
      const style = line.startsWith('# ') ? '<w:pPr><w:pStyle w:val="Heading1"/></w:pPr>' : '';
      return `<w:p>${style}<w:r><w:t>${escapeXml(line.replace(/^# /, ''))}</w:t></w:r></w:p>`;
    })
    .join('');
}

export function wordFile(...lines: string[]): Uint8Array {
  return buildDocx(wordParagraphs(lines));
}

export function webPage(title: string, ...body: string[]): Uint8Array {
  const lines = [
    '<!DOCTYPE html>',
    '<html>',
    `<head><meta charset="utf-8"><title>${title}</title></head>`,
    '<body>',
    `<h1>${title}</h1>`,
    ...body,
    '</body>',
    '</html>',
    '',
  ];
  return Buffer.from(lines.join('\n'));
}

export function pdfFile(title: string, ...lines: string[]): Uint8Array {
  const stream = `BT /F1 18 Tf 72 760 Td (${title}) Tj${lines.map((line) => ` /F1 12 Tf 0 -28 Td (${line}) Tj`).join('')} ET`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>',
    `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
  ];
  let pdf = '%PDF-1.4\n';
  let table = 'xref\n0 6\n0000000000 65535 f \n';
  objects.forEach((object, index) => {
    table += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  return Buffer.from(`${pdf}${table}trailer\n<< /Size 6 /Root 1 0 R >>\nstartxref\n${pdf.length}\n%%EOF\n`);
}

/** A colour gradient, standing in for a photograph. */
export function pngFile(width: number, height: number): Uint8Array {
  const rows = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (__, x) => [20, 90 + (x * 90) / width, 160 + (y * 80) / height]),
  );
  return encodePng(width, height, Uint8Array.from(rows.flat(2)));
}

/** `pixels` has red, green and blue for each, row by row. */
export function encodePng(width: number, height: number, pixels: Uint8Array): Uint8Array {
  const uint32 = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (type: string, data: Uint8Array): Buffer => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
  };
  // Each row starts with its filter, which is none.
  const stride = width * 3;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), Buffer.from([8, 2, 0, 0, 0])])),
    chunk('IDAT', zlibSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
