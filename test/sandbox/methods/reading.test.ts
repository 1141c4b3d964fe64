import { filters, sortBy } from '../../../src/wcm';
import { SAMPLE } from '../../support/accounts';
import { textOf } from '../../support/docx';
import { NOT_PERMITTED, NOT_FOUND, editor, read, text, refused, hide, testEach } from './site';

const { root, products, press, template, priceList, aboutUs, submitted, withoutContent, care } = SAMPLE;

testEach({
  async get() {
    expect(
      await editor.get({ oid: priceList, version: { major: 1, minor: 0, micro: 0 }, attributeKeys: ['objectState'] }),
    ).toMatchObject({ objectState: { name: 'released' } });
    await refused(editor.get({ oid: priceList, version: await read(priceList, 'version') }), NOT_FOUND);
    await refused(editor.get({ oid: care, attributeKeys: ['colour'] }), 'Attribute');
    await hide(care);
    await refused(editor.get({ oid: care }), NOT_FOUND);
  },
  async getCheckOutContent() {
    expect(
      [new TextDecoder().decode(await editor.getCheckOutContent({ oid: aboutUs })), await text(aboutUs)].map((html) =>
        html.includes('generator'),
      ),
    ).toEqual([true, false]);
    await hide(aboutUs);
    await refused(editor.getCheckOutContent({ oid: aboutUs }), NOT_FOUND);
  },
  async getChildren() {
    expect([await editor.getChildren({ oid: press }), await editor.getChildren({ oid: template, view: 2 })]).toEqual([
      [submitted, withoutContent],
      [aboutUs],
    ]);
    await hide(press);
    await refused(editor.getChildren({ oid: press }), NOT_FOUND);
  },
  async getContent() {
    expect(textOf(await editor.getContent({ oid: priceList, version: { major: 1, minor: 0, micro: 0 } }))).toContain(
      '2,900',
    );
    await refused(editor.getContent({ oid: withoutContent }), 'VipApi');
    await hide(care);
    await refused(editor.getContent({ oid: care }), NOT_FOUND);
  },
  async getLastLogEntries() {
    const actions = async (first, number) =>
      (await editor.getLastLogEntries({ oid: priceList, first, number })).map(({ action }) => action);
    expect([await actions(-1, 2), await actions(1, -1)]).toEqual([
      ['checkIn', 'checkOut'],
      ['submit', 'create'],
    ]);
    await hide(priceList);
    await refused(actions(-1, 1), NOT_FOUND);
  },
  async getParent() {
    expect([
      await editor.getParent({ oid: care }),
      await editor.getParent({ oid: care, toRoot: true }),
      await editor.getParent({ oid: root }),
    ]).toEqual([[products], [products, root], []]);
  },
  async getVersionList() {
    expect(
      (await editor.getVersionList({ oid: priceList })).map((version) => Object.values(version).join('.')),
    ).toEqual(['0.0.1', '0.1.0', '1.0.0', '1.0.1']);
    await hide(priceList);
    await refused(editor.getVersionList({ oid: priceList }), NOT_FOUND);
  },
  async filter() {
    const found = await editor.filter({
      startOID: products,
      filter: filters.equal('objectType', 'PDF'),
      sortList: [sortBy('title')],
      startResult: 1,
      attributeKeys: ['title'],
    });
    expect(found).toEqual([{ title: 'Catalogue' }, { title: 'Warranty terms' }]);
    await refused(editor.filter({ startOID: care }), NOT_PERMITTED);
  },
});
