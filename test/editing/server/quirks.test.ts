import { readFileSync } from 'node:fs';
import { toReview } from '../../../src/editing/review/queues';
import { stageAll } from '../../../src/editing/review/staging';
import { readPublication } from '../../../src/editing/server/publication';
import { myCheckOuts } from '../../../src/editing/server/search';
import type { Quirks } from '../../../src/sandbox/quirks';
import { docx } from '../../support/docx';
import { useSite } from '../../support/site';

const ALL: Required<Quirks> = {
  listsActionsByRights: true,
  ownLogWords: true,
  reusesCookie: true,
  hidesDestroy: true,
  deletedOnlyInQa: true,
  clearsDateAtRejection: true,
  yearOneForNoDate: true,
  keepsOldReferences: true,
  absoluteReferences: true,
  namesPictures: true,
  ignoresGroupRights: true,
  shufflesTies: true,
  refusesSorting: true,
  deploymentDelayMs: 60_000,
  noProductionView: true,
  releaseKeepsMicro: true,
};

test('the table has every switch', () => {
  const declared = readFileSync('src/sandbox/quirks.ts', 'utf8').match(/(?<=^ {2})\w+(?=\?:)/gm);
  expect(Object.keys(ALL).sort()).toEqual(declared.sort());
});

test('so has the manual of the sandbox', () => {
  const listed = readFileSync('docs/sandbox.md', 'utf8').match(/(?<=^\| `)\w+(?=` +\| [A-Z])/gm);
  expect(listed.sort()).toEqual(Object.keys(ALL).sort());
});

describe.each([...Object.entries(ALL).map(([name, value]) => [name, { [name]: value }]), ['all switches', ALL]])(
  'with %s',
  (_, quirks) => {
    let aheadMs = 0;
    const site = useSite({ ...quirks, now: () => new Date(Date.now() + aheadMs) });

    test('a document is edited, rejected, corrected, released and deleted', async () => {
      const oid = await site.create('Report', docx('First line'));
      const [editor, reviewer] = [site.desk(), site.desk(null, 'reviewer')];
      async function act(desk, action, object) {
        expect(object.actions).toContain(action);
        expect(await stageAll(desk.context, action, [object], { remark: 'Why' })).toBe(true);
      }
      async function review(action) {
        const { objects } = await toReview(reviewer.context, 0);
        await act(
          reviewer,
          action,
          objects.find((object) => object.oid === oid),
        );
      }
      async function editAndSubmit(text) {
        editor.word.type(text);
        expect(await editor.checkIn(oid)).toBe(true);
        await act(editor, 'submit', await editor.look(oid));
      }

      await editor.checkOut(oid);
      expect((await myCheckOuts(editor.context, 0)).objects).toMatchObject([{ oid }]);
      expect((await site.desk(null, 'editor2').look(oid)).holder).toBe('other');
      await editAndSubmit('An edit');
      await review('reject');
      await editor.look(oid);
      await editor.checkOut(oid);
      await editAndSubmit('A correction');
      await review('release');

      // The logins have timed out by then, too.
      aheadMs += 60 * 60_000;
      const released = await editor.look(oid);
      expect((await readPublication(editor.context, released)).live.label).toBe('1.0.0');
      expect(await site.text(oid)).toMatch(/^First line\s+An edit\s+A correction$/);

      await act(editor, 'delete', released);
      await review('destroy');
      expect([site.sandbox.store.data.objects[oid], editor.questions, reviewer.questions]).toEqual([undefined, [], []]);
    });
  },
);
