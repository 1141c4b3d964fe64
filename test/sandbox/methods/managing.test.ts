import { SAMPLE } from '../../support/accounts';
import { textOf } from '../../support/docx';
import { FUTURE, DENIED, NOT_PERMITTED, editor, reviewer, read, state, text, refused, page, testEach } from './site';

const { press, system, template, priceList, aboutUs, submitted, care } = SAMPLE;

testEach({
  async addRemark() {
    await editor.addRemark({ oid: submitted, remark: 'Note' });
    expect([(await editor.getLastLogEntries({ oid: submitted }))[0].remark, await state(submitted)]).toEqual([
      'Note',
      'submitted',
    ]);
    await refused(editor.addRemark({ oid: template }), DENIED);
  },
  async change() {
    await editor.change({
      objectData: { objectId: aboutUs, keywords: ['a', 'b'], department: 'Sales', reviewDate: FUTURE },
    });
    expect(
      await editor.get({ oid: aboutUs, attributeKeys: ['title', 'keywords', 'department', 'reviewDate'] }),
    ).toEqual({ title: 'About us', keywords: ['a', 'b'], department: 'Sales', reviewDate: FUTURE });
    expect(await state(aboutUs)).toBe('edited');
    await refused(editor.change({ objectData: { objectId: care, contentSize: 1 } }), 'Attribute');
    await refused(editor.change({ objectData: { objectId: care, ACL: { entries: [] } } }), DENIED);
    await editor.checkOut({ oid: care });
    await refused(editor.change({ objectData: { objectId: care, title: 'x' } }), NOT_PERMITTED);
  },
  async create() {
    const oid = await page(press, 'New', 'Hello');
    expect([await state(oid), await read(oid, 'topic'), await text(oid)]).toEqual(['edited', press, 'Hello']);
    await refused(page(system, 'New', ''), DENIED);
    await refused(editor.create({ objectData: { topic: press, objectType: 'TEMPLATE', title: 'x' } }), DENIED);
    await refused(editor.create({ objectData: { topic: press, title: 'x' } }), 'Attribute');
  },
  async restoreVersion() {
    const version = { major: 1, minor: 0, micro: 0 };
    await refused(reviewer.restoreVersion({ oid: priceList, version }), DENIED);
    await refused(editor.restoreVersion({ oid: submitted, version }), NOT_PERMITTED);
    await editor.restoreVersion({ oid: priceList, version });
    expect([textOf(await editor.getContent({ oid: priceList })), await state(priceList)]).toEqual([
      expect.stringContaining('2,900'),
      'edited',
    ]);
  },
});
