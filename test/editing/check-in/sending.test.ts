import { MAX_INSERT_BYTES } from '../../../src/editing/ports';
import { clientFor } from '../../support/accounts';
import { failureOf, pdf, useWork } from '../../support/at-work';
import { docx } from '../../support/docx';

const work = useWork();
const TOLD_OF_SUCCESS = ['replyLost', 'checkedIn'];
const editor = () => clientFor(work.site.sandbox.url, 'editor');
const loseReply = (meanwhile) => work.line.spoil('checkIn', 'drop-response', { meanwhile });
const loseRequest = (meanwhile) => work.line.spoil('checkIn', 'drop-request', { meanwhile });

describe('a check-in without a reply', () => {
  beforeEach(() => work.checkOutPdf());

  test.each([
    ['as it was sent', () => undefined],
    ['as it was sent, though the log no longer shows it', () => work.interfere().then(work.undoLock)],
    ['under a colleague’s later one', () => work.interfere(pdf('Plums'))],
    ['rewritten by the server', () => work.rewrite(pdf('PEARS'))],
  ])('is found %s', async (_, meanwhile) => {
    loseReply(meanwhile);
    await work.checkInPdf('Pears');
    expect([work.desk.notices, work.line.count('checkIn')]).toEqual([TOLD_OF_SUCCESS, 1]);
  });

  test('is found under many later ones, in whatever order the server lists them', async () => {
    const { getVersionList } = work.desk.wcm;
    work.desk.wcm.getVersionList = async (args) => (await getVersionList(args)).reverse();
    loseReply(async () => {
      for (let count = 0; count < 10; count++) await work.interfere(pdf(count));
    });
    await work.checkInPdf('Pears');
    expect(work.desk.notices).toEqual(TOLD_OF_SUCCESS);
  });

  test('is found rewritten, with its remark spaced otherwise, behind other entries of the log', async () => {
    loseReply(async () => {
      work.rewrite(pdf('PEARS'));
      work.site.sandbox.store.data.objects[work.oid].log.at(-1).remark = 'New\r\n fruit';
      await work.interfere();
    });
    await work.checkInPdf('Pears', { remark: 'New fruit' });
    expect(work.desk.notices).toEqual(TOLD_OF_SUCCESS);
  });

  test('is found rewritten without a remark', async () => {
    loseReply(() => {
      work.rewrite(pdf('PEARS'));
      work.site.sandbox.store.data.objects[work.oid].log.at(-1).remark = null;
    });
    await work.checkInPdf('Pears', { remark: '' });
    expect(work.desk.notices).toEqual(TOLD_OF_SUCCESS);
  });

  test.each([
    ['a stranger’s content with the same remark', () => work.interfere(pdf('Plums'))],
    ['the user’s own with another remark', () => work.interfere(pdf('Plums'), { user: 'editor', remark: 'Other' })],
    [
      'an older version that the user has restored',
      async () => {
        await work.interfere(pdf('Plums'), { user: 'editor' });
        const { version } = work.stored();
        await work.interfere(pdf('Figs'), { user: 'editor' });
        await editor().restoreVersion({ oid: work.oid, version, remark: 'An edit' });
      },
    ],
    ['content of which the log says nothing', () => work.rewrite(pdf('Plums'))],
  ])('is not taken to have arrived for %s', async (_, meanwhile) => {
    loseRequest(meanwhile);
    expect([(await failureOf(work.checkInPdf('Pears'))).problem, work.desk.notices]).toEqual(['checkInUnknown', []]);
    expect(work.desk.recovery.copies).toMatchObject([{ delivered: false }]);
    await work.checkInPdf('Pears');
    expect(work.asked()).toEqual(['conflict']);
  });

  test('is not taken to have arrived because a version before the check-out had that content', async () => {
    await work.checkInPdf('Pears', { keepCheckOut: true });
    await work.checkInPdf('Figs', { keepCheckOut: true });
    loseRequest(() => work.interfere(pdf('Plums')));
    expect((await failureOf(work.checkInPdf('Pears'))).problem).toBe('checkInUnknown');
  });

  test('has failed if the server has the old content, whatever else has changed', async () => {
    loseRequest(() => work.interfere());
    const { problem, details, cause } = await failureOf(work.checkInPdf('Pears'));
    expect([problem, details, cause.problem]).toMatchObject([
      'checkInFailed',
      { title: 'Price list', copyKept: true },
      'notCarriedOut',
    ]);
  });

  test('of unchanged content is told by the object’s state', async () => {
    work.desk.answers.unchanged = 'checkIn';
    loseRequest();
    expect((await failureOf(work.checkInPdf('Apples'))).cause.problem).toBe('notCarriedOut');
    loseReply();
    await work.checkInPdf('Apples');
    expect(work.desk.notices).toEqual(TOLD_OF_SUCCESS);
  });
});

describe('a document whose check-in has an unknown outcome', () => {
  beforeEach(async () => {
    await work.checkOut();
    work.desk.context.outbox = undefined;
    work.line.spoil('checkIn', 'cut-after');
    await failureOf(work.edit('Pears', { keepCheckOut: true }));
    work.line.mend();
  });

  test('has no conflict with it, also in the next pane', async () => {
    work.desk = work.window(work.desk.word);
    await work.edit('Plums');
    expect([work.asked(), await work.text()]).toEqual([[], 'Apples\nPears\nPlums']);
  });

  test('is not sent again by Try again', async () => {
    await work.checkIn({ keepCheckOut: true });
    expect([work.desk.notices, work.asked(), work.remarks('checkIn')]).toEqual([['alreadyCheckedIn'], [], ['An edit']]);
    expect(await work.desk.context.word.readBinding()).toMatchObject({ checkedOut: true });
  });
});

test('content that the server refused is a conflict when someone else brings it', async () => {
  await work.checkOut();
  const upload = jest.spyOn(work.desk.wcm, 'checkIn');
  work.line.spoil('checkIn', 'VetoException');
  await failureOf(work.edit('Pears'));
  await work.interfere(upload.mock.calls[0][0].content);
  await work.edit('Plums');
  expect(work.asked()).toEqual(['conflict']);
});

describe('after a check-in that keeps the check-out', () => {
  beforeEach(() => work.checkOutPdf());
  const twice = async (method, how, meanwhile) => {
    work.line.spoil('checkIn', '', { meanwhile: () => (work.line.spoil(method, how), meanwhile?.()) });
    await work.checkInPdf('Pears', { keepCheckOut: true });
    await work.checkInPdf('Figs');
    return [work.desk.notices[0], work.asked(), await work.pdfText()];
  };

  test('the server’s rewriting is no conflict', async () => {
    expect(await twice('get', '', () => work.rewrite(pdf('PEARS')))).toEqual(['checkedInAndKept', [], 'Figs']);
  });

  test('a failure to read it back is no failure, and no conflict', async () => {
    expect(await twice('get', 'drop-request')).toEqual(['checkedInAndKept', [], 'Figs']);
  });

  test('a colleague’s check-in at that very moment is a conflict', async () => {
    const meanwhile = () => work.interfere(pdf('Plums'));
    expect(await twice('get', '', meanwhile)).toEqual(['checkedInAndKept', ['conflict'], 'Plums']);
  });

  test('a small file is compared, even where nothing else about the object has changed', async () => {
    await work.checkInPdf('Pears', { keepCheckOut: true });
    work.rewrite(pdf('Plums'));
    await work.checkInPdf('Figs');
    expect(work.asked()).toEqual(['conflict']);
  });
});

test('the pane is free once the last write is done', async () => {
  const moments = [];
  await work.checkOut(docx('Apples'));
  work.desk.context.onWrite = (moment) => moments.push(moment);
  await work.edit('Pears', { keepCheckOut: true });
  await work.edit('Plums', { submit: { remark: '' } });
  expect(moments).toEqual(['begins', 'lastDone', 'begins', 'begins']);
});

describe('a large PDF', () => {
  const large = (text) => `${text}\n${' '.repeat(MAX_INSERT_BYTES)}`;
  const downloadsOf = async (task) => {
    const before = work.line.count('getContent');
    await task();
    return work.line.count('getContent') - before;
  };

  test('is compared with the server’s once the object has changed', async () => {
    await work.checkOutPdf(large('Apples'));
    await work.interfere(pdf(large('Grapes')), { user: 'editor', keepCheckOut: true });
    await work.checkInPdf('Pears');
    expect([work.asked(), work.remarks('checkIn').length]).toEqual([['conflict'], 1]);
  });

  test('is not downloaded while the object is as it was, also after a lost request', async () => {
    await work.checkOutPdf(large('Apples'));
    const downloads = await downloadsOf(async () => {
      await work.checkInPdf(large('Pears'), { keepCheckOut: true });
      loseRequest();
      expect((await failureOf(work.checkInPdf('Figs'))).cause.problem).toBe('notCarriedOut');
    });
    expect([downloads, work.asked()]).toEqual([0, []]);
  });

  test('is found after a lost reply, and its rewriting is no conflict', async () => {
    await work.checkOutPdf();
    loseReply(() => work.rewrite(pdf(large('Rewritten'))));
    await work.checkInPdf(large('Pears'), { keepCheckOut: true });
    await work.desk.look(work.oid);
    // Only the small file that replaces it is read back.
    expect(await downloadsOf(() => work.checkInPdf('Figs'))).toBe(1);
    expect([work.asked(), await work.pdfText()]).toEqual([[], 'Figs']);
  });

  test('of the same size, that a colleague checks in at that very moment, is a conflict', async () => {
    await work.checkOutPdf();
    work.line.spoil('checkIn', '', { meanwhile: () => work.interfere(pdf(large('Plums'))) });
    await work.checkInPdf(large('Pears'), { keepCheckOut: true });
    await work.desk.look(work.oid);
    await work.checkInPdf('Figs');
    expect(work.asked()).toEqual(['conflict']);
  });
});

test('a large file from elsewhere does not overwrite a colleague’s unasked', async () => {
  work.oid = await work.site.create('Price list', pdf(`Apples\n${' '.repeat(MAX_INSERT_BYTES)}`), 'PDF');
  expect([await work.checkInPdf('Pears'), await work.pdfText()]).toEqual([false, 'Apples']);
});
