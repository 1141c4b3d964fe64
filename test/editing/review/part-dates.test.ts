import { writeZip } from '../../../src/formats/zip';
import { stageAll } from '../../../src/editing/review/staging';
import { useSite } from '../../support/site';

const site = useSite();

test('a date that was asked for a part holds for its compound object, whose file has the same text', async () => {
  const date = new Date('2099-02-01');
  const oid = await site.create('Handbook', writeZip(new Map([['one.txt', Buffer.from('One')]])), 'COMPOUND');
  await site.admin.convertContent({ oid });
  const [part] = await site.admin.getChildren({ oid, view: 3 });
  const desk = site.desk(null);
  await stageAll(desk.context, 'submit', [await desk.look(part)], { remark: '', pendingReleaseDate: date });
  await stageAll(desk.context, 'submit', [await desk.look(oid)], { remark: '' });
  expect(await desk.look(oid)).toMatchObject({ state: 'submitted', releaseDate: date });
});
