import { effectOfRelease, statusOf } from '../../../src/editing/status/status';
import { chooseLanguage, t } from '../../../src/pane/i18n';

const [now, past, soon, later] = ['2027-01-10', '2027-01-01', '2027-02-01', '2027-03-01'].map((day) => new Date(day));
const EDITOR = { edited: ['checkOut', 'submit'], rejected: ['checkOut', 'submit'], released: ['checkOut'] };
const REVIEWER = { submitted: ['release', 'reject'], deleted: ['reject', 'destroy'] };
const objectOf = (state, version, rights, more = {}) => ({
  ...{ state, version, modifiedBy: 'Editor', isMyChange: rights === EDITOR, contentSize: 1, type: { topic: false } },
  actions: rights[state === 'pending_release' ? 'released' : state] ?? [],
  ...more,
});
const live = (label, more = {}) => ({ live: label && { label }, upcoming: [], isOffline: false, ...more });
const inWords = (statements) =>
  statements
    .map(({ code, date, ...rest }) => t(`status.${code}`, { ...rest, when: date?.toISOString().slice(0, 10) }))
    .join(' ');

beforeAll(() => {
  globalThis.document = { documentElement: {} };
  return chooseLanguage('en');
});

// prettier-ignore
test.each([
  // The object, what is live, the pane's own facts; then the words, the main button and the list.
  [objectOf('released', '2.0.0', EDITOR), live('2.0.0'), {}, 'Live: 2.0.0.', 'checkOut', undefined],
  [objectOf('edited', '2.0.1', EDITOR), live('2.0.0'), {}, 'Live: 2.0.0. Your change is not submitted yet.', 'submit', 'drafts'],
  [objectOf('edited', '2.0.1', EDITOR, { isMyChange: false }), live('2.0.0'), {}, 'Live: 2.0.0. A change by Editor is not submitted yet.', 'checkOut', undefined],
  [objectOf('edited', '0.0.1', EDITOR, { contentSize: -1 }), live(), {}, 'Not live yet. Your change is not submitted yet.', 'checkOut', 'drafts'],
  [objectOf('edited', '2.0.1', EDITOR), live('2.0.0'), { inWorkflow: true }, 'Live: 2.0.0. The workflow decides the next step.', 'checkOut', 'drafts'],
  [objectOf('checked_out', '1.0.1', EDITOR, { holder: 'me' }), live('1.0.0'), { inDocument: true }, 'Live: 1.0.0. Make your changes, then check them in.', 'checkIn', 'checkedOut'],
  [objectOf('checked_out', '1.0.1', EDITOR, { holder: 'me' }), undefined, { isQueued: true }, 'Your check-in waits in the outbox.', 'checkIn', 'checkedOut'],
  [objectOf('checked_out', '1.0.1', REVIEWER, { holder: 'other' }), undefined, {}, 'Editor is editing this object. You can edit after their check-in.', undefined, undefined],
  [objectOf('submitted', '1.1.0', EDITOR), live('1.0.0'), {}, 'Live: 1.0.0. The changes wait for a reviewer to release or reject them. This version goes live as soon as it is released.', undefined, 'submitted'],
  [objectOf('submitted', '1.1.0', REVIEWER, { releaseDate: soon }), undefined, {}, 'Look at the changes, then release or reject them. Once released, this version goes live on 2027-02-01.', 'release', 'review'],
  [objectOf('submitted', '1.1.0', REVIEWER, { releaseDate: past }), undefined, {}, 'Look at the changes, then release or reject them. This version goes live as soon as it is released.', 'release', 'review'],
  [objectOf('submitted', '1.2.0', REVIEWER), live('1.0.0', { askedDate: soon }), {}, 'Live: 1.0.0. Look at the changes, then release or reject them. This version goes live as soon as it is released. This is earlier than asked: the release date was 2027-02-01.', 'release', 'review'],
  [objectOf('submitted', '2.1.0', REVIEWER), live('1.0.0', { upcoming: [{ label: '2.0.0', date: soon }] }), {}, 'Version 2.0.0 goes live on 2027-02-01. Visitors see 1.0.0 until then. Look at the changes, then release or reject them. This version goes live as soon as it is released. This is earlier than asked: the release date was 2027-02-01.', 'release', 'review'],
  [objectOf('rejected', '1.1.0', EDITOR), live('1.0.0', { askedDate: soon }), {}, 'Live: 1.0.0. Check out, make the correction and submit again. Release date: 2027-02-01.', 'checkOut', 'rejected'],
  [objectOf('rejected', '1.1.0', REVIEWER), undefined, {}, 'This version waits for an editor’s correction.', undefined, undefined],
  [objectOf('pending_release', '2.0.0', EDITOR, { releaseDate: soon }), live('1.0.0', { upcoming: [{ label: '2.0.0', date: soon }], askedDate: soon }), {}, 'Goes live on 2027-02-01. Visitors see 1.0.0 until then.', 'checkOut', undefined],
  [objectOf('pending_release', '2.0.0', EDITOR, { releaseDate: soon }), undefined, {}, 'Goes live on 2027-02-01.', 'checkOut', undefined],
  [objectOf('pending_release', '2.0.0', EDITOR, { releaseDate: past }), undefined, {}, '', 'checkOut', undefined],
  [objectOf('pending_release', '1.0.0', EDITOR, { releaseDate: later, expiryDate: soon }), live(undefined, { upcoming: [{ label: '1.0.0', date: later }] }), {}, 'Goes live on 2027-03-01. Visitors can’t open this object until then. This object expires on 2027-02-01, before it goes live.', 'checkOut', undefined],
  [objectOf('edited', '2.0.1', EDITOR), live('1.0.0', { upcoming: [{ label: '2.0.0', date: soon }], askedDate: soon }), {}, 'Version 2.0.0 goes live on 2027-02-01. Visitors see 1.0.0 until then. Your change is not submitted yet.', 'submit', 'drafts'],
  [objectOf('released', '2.0.0', EDITOR), live('1.0.0', { upcoming: [{ label: '2.0.0' }] }), {}, 'Version 2.0.0 is being published.', 'checkOut', undefined],
  [objectOf('released', '2.0.0', EDITOR), live(undefined, { isOffline: true }), {}, 'Offline: visitors can’t open this object. The next release puts this object back online.', 'checkOut', undefined],
  [objectOf('released', '2.0.0', EDITOR, { expiryDate: soon }), undefined, {}, 'Expires on 2027-02-01.', 'checkOut', undefined],
  [objectOf('deleted', '1.0.1', EDITOR), live('1.0.0'), {}, 'Live: 1.0.0. The deletion waits for a reviewer.', undefined, 'submitted'],
  [objectOf('deleted', '1.0.1', REVIEWER), undefined, {}, 'Confirm or reject the deletion.', 'destroy', 'review'],
  [objectOf(undefined, '1.0.1', EDITOR), undefined, {}, 'This state is the server’s own. The log tells what led to it.', undefined, undefined],
])('row %#', (object, publication, local, ...expected) => {
  const { live, waiting, dates, actions, list } = statusOf({ object, now, publication, local });
  expect([inWords([...live, ...waiting, ...dates]), actions[0], list]).toEqual(expected);
});

test.each([
  [undefined, undefined, 'This version goes live now.'],
  [past, undefined, 'This version goes live now.'],
  [soon, later, 'Goes live on 2027-02-01. Expires on 2027-03-01.'],
  [later, soon, 'Goes live on 2027-03-01. This object expires on 2027-02-01, before it goes live.'],
  [undefined, past, 'This version goes live now. The expiry date has passed: 2027-01-01.'],
])('a release for %s with the expiry date %s', (date, expiryDate, expected) => {
  const object = objectOf('submitted', '1.1.0', REVIEWER, { expiryDate });
  expect(inWords(effectOfRelease({ object, now }, date))).toBe(expected);
});
