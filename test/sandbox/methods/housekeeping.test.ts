import { SAMPLE } from '../../support/accounts';
import { DENIED, NOT_PERMITTED, editor, reviewer, read, state, text, refused, testEach } from './site';

const { root, products, press, company, system, catalogue, picture, submitted, rejected, care } = SAMPLE;

testEach({
  async copy() {
    const oid = await editor.copy({ oid: catalogue, newParentOID: products });
    expect([await read(oid, 'title'), await state(oid), await state(catalogue), await text(oid)]).toEqual([
      'Catalogue',
      'edited',
      'released',
      await text(catalogue),
    ]);
    await refused(editor.copy({ oid: catalogue, newParentOID: system }), DENIED);
    await refused(editor.copy({ oid: submitted, newParentOID: press }), NOT_PERMITTED);
  },
  async move() {
    await refused(editor.move({ oid: rejected, newParentOID: press }), NOT_PERMITTED);
    await refused(editor.move({ oid: press, newParentOID: press }), NOT_PERMITTED);
    await refused(reviewer.move({ oid: care, newParentOID: press }), DENIED);
    await editor.move({ oid: catalogue, newParentOID: press });
    expect([await read(catalogue, 'topic'), await state(catalogue)]).toEqual([press, 'edited']);
  },
  async sortParentsFirst() {
    expect(await editor.sortParentsFirst({ oids: [care, picture, products, company, root] })).toEqual([
      root,
      products,
      care,
      company,
      picture,
    ]);
  },
});
