import { SAMPLE } from '../../support/accounts';
import { NOT_FOUND, editor, refused, hide, page, testEach } from './site';

const { root, products, picture, aboutUs, care } = SAMPLE;

testEach({
  checkReferencesForDelete: async () =>
    expect(await editor.checkReferencesForDelete({ oids: [picture, care] })).toEqual([picture]),
  async checkReferencesForRelease() {
    const oid = await page(products, 'Links', '<a href="care.pdf">');
    expect(await editor.checkReferencesForRelease({ oids: [oid] })).toEqual([]);
    await editor.submit({ oids: [oid] });
    expect([
      await editor.checkReferencesForRelease({ oids: [oid] }),
      await editor.checkReferencesForRelease({ oids: [oid, care] }),
    ]).toEqual([[oid], []]);
  },
  async checkReferencesForSubmit() {
    const oid = await page(products, 'Links', '<a href="care.pdf">');
    expect([
      await editor.checkReferencesForSubmit({ oids: [oid, aboutUs] }),
      await editor.checkReferencesForSubmit({ oids: [oid, care] }),
    ]).toEqual([[oid], []]);
  },
  async getExternalLinks() {
    expect(await editor.getExternalLinks({ oids: [aboutUs, root] })).toEqual([
      { url: 'https://partner.example/', objectId: aboutUs },
    ]);
    await hide(aboutUs);
    await refused(editor.getExternalLinks({ oids: [aboutUs] }), NOT_FOUND);
  },
});
