import type { Habit, SampleLoss } from '../../formats/docx/sample';
import type { Formats } from '../context';
import { EditingError } from '../editing-error';
import type { WordHost } from '../ports';

export type CheckName =
  | 'export'
  | 'page'
  | 'habits'
  | 'document'
  | 'unchanged'
  | 'link'
  | 'picture'
  | 'blank'
  | 'settings'
  | 'window'
  | 'storage'
  | 'worker'
  | 'policy';

/** A check-in puts the first two back, and the add-in guards against Word's habits. */
const EXPECTED = ['styles', 'settings', 'lastStyle', 'linkEscapes', 'emptyFragment'] as const;
export type ExpectedLoss = (typeof EXPECTED)[number];
export type Loss = SampleLoss | Habit | 'markup';
export type RealLoss = Exclude<Loss, ExpectedLoss>;

export interface CheckResult {
  name: CheckName;
  /** Expected losses don't count. */
  result: 'works' | 'loses' | 'fails' | 'skipped';
  losses: RealLoss[];
  expected: ExpectedLoss[];
}

/** It throws if the thing doesn't work. */
export type Trial = () => Promise<Loss[]>;

/** The trials in Word take turns, so none may take long. */
const TRIAL_LIMIT_MS = 12_000;
/** Word on the web waits for the user's consent. */
const WINDOW_LIMIT_MS = 60_000;
const LINK = 'https://website.invalid/linked.html';
const PICTURE_TITLE = 'Sample';
const PAGE = `<!DOCTYPE html><html><head><meta charset="utf-8"><title>Sample</title></head><body>
<h1>Grüße</h1>
<p class="lead">Some <b>bold</b> text, <a href="../other.html#top">a link</a> and <%= code %>.</p>
<ol start="3"><li>Third<ul><li>Nested</li></ul></li><li>Fourth</li></ol>
<table><tr><th>Item</th><th>Price</th></tr><tr><td colspan="2">Joined</td></tr></table>
<p><a href="#">Top</a>, <a href="a%20b.html?c=%26#">escapes</a></p>
<h2>A last paragraph with a style</h2>
</body></html>`;

const isExpected = (loss: Loss): loss is ExpectedLoss => EXPECTED.some((each) => each === loss);

export async function attempt(
  name: CheckName,
  trial: Trial | undefined,
  limitMs = TRIAL_LIMIT_MS,
): Promise<CheckResult> {
  if (!trial) return { name, result: 'skipped', losses: [], expected: [] };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), limitMs)));
  const found = await Promise.race([trial().catch(() => undefined), late]);
  clearTimeout(timer);
  const losses = found?.filter((loss): loss is RealLoss => !isExpected(loss)) ?? [];
  const expected = found?.filter(isExpected) ?? [];
  return { name, result: !found ? 'fails' : losses.length > 0 ? 'loses' : 'works', losses, expected };
}

export function demand(condition: boolean): Loss[] {
  if (!condition) throw new Error('The trial failed.');
  return [];
}

/** Puts samples into the open document, which must be blank, compares what Word gives back, and empties it again. */
export async function checkWord(word: WordHost, formats: Formats, windowText: string): Promise<CheckResult[]> {
  const read = async (): Promise<Uint8Array> => {
    const exported = await word.read();
    return 'bytes' in exported ? exported.bytes : formats.fromFlatOpc(exported.flatOpc);
  };
  const facts = await formats.inspectDocx(await read());
  if (!facts.blank || facts.binding !== undefined || (await word.readBinding(''))) throw new EditingError('notBlank');
  const through = async (docx: Uint8Array): Promise<Uint8Array> => {
    await word.replace(await formats.forInsertion(docx, await read()));
    return read();
  };
  const fingerprint = async (): Promise<string> => (await formats.inspectDocx(await read())).fingerprint;
  const page = async (): Promise<Loss[]> => {
    const source = new TextEncoder().encode(PAGE);
    const { content } = await formats.patchPage(source, await through(await formats.pageToDocx(source)));
    return new TextDecoder().decode(content) === PAGE ? [] : ['markup'];
  };
  const document = async (): Promise<Loss[]> => formats.lossesOfSample(await through(await formats.sampleDocx()));
  const habits = async (): Promise<Loss[]> => {
    await word.replace(await formats.habitsDocx());
    return formats.habitsIn(await read());
  };
  const { canInsert, trySettings, selection, clear } = word;
  const link = async (): Promise<Loss[]> => {
    // An insertion may leave its text selected.
    await clear?.();
    await selection?.link('A link', LINK);
    return demand((await formats.referencesIn(await read())).addresses.includes(LINK));
  };
  const picture = async (): Promise<Loss[]> => {
    await selection?.picture(await formats.samplePicture(), 'A dot', PICTURE_TITLE);
    return demand((await formats.referencesIn(await read())).pictureTitles.includes(PICTURE_TITLE));
  };
  const blank = async (): Promise<Loss[]> => {
    await clear?.();
    return demand((await formats.inspectDocx(await read())).blank);
  };
  const newWindow = async (): Promise<Loss[]> => {
    await word.openCopy({ name: 'sample.docx', bytes: await formats.textToDocx(new TextEncoder().encode(windowText)) });
    return [];
  };
  const [whole, settings] = await Promise.all([
    attempt('export', async () => demand('bytes' in (await word.read()))),
    attempt('settings', trySettings && (() => trySettings().then(() => []))),
  ]);
  return [
    whole,
    await attempt('page', canInsert ? page : undefined),
    await attempt('habits', canInsert ? habits : undefined),
    await attempt('document', canInsert ? document : undefined),
    await attempt('unchanged', async () => demand((await fingerprint()) === (await fingerprint()))),
    await attempt('link', selection && link),
    await attempt('picture', selection && picture),
    await attempt('blank', blank),
    settings,
    // Last, since it takes the focus.
    await attempt('window', newWindow, WINDOW_LIMIT_MS),
  ];
}
