import type { SampleLoss } from '../../formats/docx/sample';
import type { Formats } from '../context';
import { EditingError } from '../editing-error';
import type { WordHost } from '../ports';

export type CheckName = 'export' | 'page' | 'document' | 'unchanged' | 'settings' | 'storage' | 'worker' | 'policy';
export type Loss = SampleLoss | 'markup';

export interface CheckResult {
  name: CheckName;
  result: 'works' | 'loses' | 'fails' | 'skipped';
  losses: Loss[];
}

/** It throws if the thing doesn't work. */
export type Trial = () => Promise<Loss[]>;

/** The trials in Word take turns, so that all of them fit into a minute. */
const TRIAL_LIMIT_MS = 12_000;
const PAGE = `<!DOCTYPE html><html><head><meta charset="utf-8"><title>Sample</title></head><body>
<h1>Grüße</h1>
<p class="lead">Some <b>bold</b> text, <a href="../other.html#top">a link</a> and <%= code %>.</p>
<ol start="3"><li>Third<ul><li>Nested</li></ul></li><li>Fourth</li></ol>
<table><tr><th>Item</th><th>Price</th></tr><tr><td colspan="2">Joined</td></tr></table>
<p><a href="#">Top</a>, <a href="a%20b.html?c=%26#">escapes</a></p>
<h2>A last paragraph with a style</h2>
</body></html>`;

export async function attempt(name: CheckName, trial: Trial | undefined): Promise<CheckResult> {
  if (!trial) return { name, result: 'skipped', losses: [] };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), TRIAL_LIMIT_MS)));
  const losses = await Promise.race([trial().catch(() => undefined), late]);
  clearTimeout(timer);
  return { name, result: !losses ? 'fails' : losses.length > 0 ? 'loses' : 'works', losses: losses ?? [] };
}

export function demand(condition: boolean): Loss[] {
  if (!condition) throw new Error('The trial failed.');
  return [];
}

/** Puts samples into the open document, which must be blank, and compares what Word gives back. */
export async function checkWord(word: WordHost, formats: Formats): Promise<CheckResult[]> {
  const read = async (): Promise<Uint8Array> => {
    const exported = await word.read();
    return 'bytes' in exported ? exported.bytes : formats.fromFlatOpc(exported.flatOpc);
  };
  const facts = await formats.inspectDocx(await read());
  if (!facts.blank || facts.binding !== undefined || (await word.readBinding(''))) throw new EditingError('notBlank');
  const through = (docx: Uint8Array): Promise<Uint8Array> => word.replace(docx).then(read);
  const fingerprint = async (): Promise<string> => (await formats.inspectDocx(await read())).fingerprint;
  const page = async (): Promise<Loss[]> => {
    const source = new TextEncoder().encode(PAGE);
    const { content } = await formats.patchPage(source, await through(await formats.pageToDocx(source)));
    return new TextDecoder().decode(content) === PAGE ? [] : ['markup'];
  };
  const document = async (): Promise<Loss[]> => formats.lossesOfSample(await through(await formats.sampleDocx()));
  const { canInsert, trySettings } = word;
  const [whole, settings] = await Promise.all([
    attempt('export', async () => demand('bytes' in (await word.read()))),
    attempt('settings', trySettings && (() => trySettings().then(() => []))),
  ]);
  return [
    whole,
    await attempt('page', canInsert ? page : undefined),
    await attempt('document', canInsert ? document : undefined),
    await attempt('unchanged', async () => demand((await fingerprint()) === (await fingerprint()))),
    settings,
  ];
}
