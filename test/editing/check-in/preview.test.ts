import { previewCheckIn } from '../../../src/editing/check-in/preview';
import { paragraph, partsWith } from '../../support/docx';
import { chart, withChart } from '../../support/docx-chart';
import { useSite } from '../../support/site';

const site = useSite();

test('the preview of a check-in names a chart whose value changed', async () => {
  const file = withChart(partsWith(paragraph('Sales') + chart), 80).bytes();
  const [desk, oid] = [site.desk(), await site.create('Report', file, 'DOCX')];
  await desk.checkOut(oid);
  desk.word.parts.edit(desk.word.parts.names(/charts\/chart/)[0], '>80<', '>90<');
  const { differences, changed } = await previewCheckIn(desk.context, await desk.look(oid), 'docx');
  expect([changed, differences]).toMatchObject([true, [{ about: 'unshown', kind: 'chart', places: ['Sales'] }]]);
});
