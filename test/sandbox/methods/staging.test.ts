import { SAMPLE } from '../../support/accounts';
import {
  FUTURE,
  DENIED,
  NOT_PERMITTED,
  editor,
  editor2,
  reviewer,
  bytes,
  state,
  text,
  refused,
  testEach,
} from './site';

const { catalogue, submitted, rejected, care, directions } = SAMPLE;

testEach({
  async checkIn() {
    await refused(editor.checkIn({ oid: care, content: bytes('x') }), NOT_PERMITTED);
    await editor.checkOut({ oid: care });
    await refused(editor2.checkIn({ oid: care, content: bytes('x') }), 'ObjectInUse');
    await editor.checkIn({ oid: care, content: bytes('kept'), keepCheckOut: true });
    expect([await state(care), await text(care)]).toEqual(['checked_out', 'kept']);
  },
  async checkOut() {
    await refused(reviewer.checkOut({ oid: care }), DENIED);
    await refused(editor.checkOut({ oid: submitted }), NOT_PERMITTED);
    await editor.checkOut({ oid: care });
    expect(await state(care)).toBe('checked_out');
  },
  async directRelease() {
    await refused(editor.directRelease({ oids: [care] }), NOT_PERMITTED);
    await refused(reviewer.directRelease({ oids: [rejected] }), NOT_PERMITTED);
    await editor.directRelease({ oids: [directions], pendingReleaseDate: FUTURE });
    expect(await state(directions)).toBe('release_at');
  },
  async submitImmediately() {
    await editor.submitImmediately({ oids: [care, rejected] });
    expect([await state(care), await state(rejected)]).toEqual(['submitted', 'submitted']);
    await refused(editor.submitImmediately({ oids: [care] }), NOT_PERMITTED);
  },
  async undoCheckOut() {
    await refused(editor.undoCheckOut({ oids: [catalogue] }), NOT_PERMITTED);
    await editor.checkOut({ oid: catalogue });
    await editor.undoCheckOut({ oids: [catalogue] });
    expect(await state(catalogue)).toBe('released');
  },
});
