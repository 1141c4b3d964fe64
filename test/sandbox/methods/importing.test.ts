import { zipSync } from 'fflate';
import { filters } from '../../../src/wcm';
import { SAMPLE } from '../../support/accounts';
import { DENIED, NOT_PERMITTED, editor, reviewer, bytes, text, refused, testEach } from './site';

const { press, system, care } = SAMPLE;

testEach({
  async convertContent() {
    const oid = await editor.create({
      objectData: { topic: press, objectType: 'COMPOUND', title: 'Kit' },
      content: zipSync({ 'a.txt': bytes('A') }),
    });
    await refused(reviewer.convertContent({ oid }), DENIED);
    await refused(editor.convertContent({ oid: care }), NOT_PERMITTED);
    await editor.convertContent({ oid });
    await editor.convertContent({ oid });
    expect(await Promise.all((await editor.getChildren({ oid, view: 3 })).map(text))).toEqual(['A']);
  },
  async multiImport() {
    const part = (name, html) => ({
      objectData: { title: name, deploymentHint: name, objectType: 'HTML' },
      content: bytes(html),
    });
    const children = [part('a.html', '<a href="b.html">'), part('b.html', ''), part('unlinked.html', '')];
    const imported = async (topic, title, content) => {
      const initialData = { topic, objectType: 'TOPIC', title, deploymentHint: title, description: 'Shared' };
      const oid = await editor.multiImport({ initialData, imports: { content, children } });
      return (await editor.filter({ startOID: oid, filter: filters.equal('description', 'Shared') })).map(
        (row) => row.title,
      );
    };
    expect(await imported(press, 'linked', bytes('<a href="a.html">'))).toEqual(['linked', 'a.html', 'b.html']);
    expect(await imported(press, 'all', null)).toEqual(['all', 'a.html', 'b.html', 'unlinked.html']);
    await refused(imported(system, 'denied', null), DENIED);
  },
});
