import type { TextSample } from '../../formats/likeness';
import type { EditingContext } from '../context';
import type { ObjectSummary } from '../server/objects';
import { download as downloadContent } from '../server/server-copy';
import type { Binding, Download } from '../stored-formats';
import { isBoundTo } from './binding';
import { stemOf } from './file-names';
import { leftBehind } from './transitions';

/** File systems round their times, and network drives have clocks of their own. */
const CLOCK_SLACK_MS = 2000;

export interface ChosenFile {
  name: string;
  savedAt: number | undefined;
  hash: string;
  /** Undefined unless it is a Word file. */
  text: string | undefined;
  embeddedBinding: Binding | undefined;
}

export interface FileOrigin {
  /** Undefined for a file of which this browser knows nothing. */
  binding: Binding | undefined;
  /** Another object's check-out, to which a file without a mark seems to belong. */
  fitsBetter?: Binding;
}

/** Whether the words that the last check-in added are all in the file, or there in another spelling. */
async function onlyRespells(
  context: EditingContext,
  { binding }: Download,
  text: string,
  added: TextSample,
): Promise<boolean> {
  const { formats } = context;
  const { oid, format, baseHash } = binding;
  const bytes = await downloadContent(context, oid).catch(() => undefined);
  if (!bytes || (await formats.hashOf(bytes)) !== baseHash) return false;
  const isConverted = format === 'page' || format === 'text';
  const sent = await (isConverted ? formats.textOfContent({ format, bytes }) : formats.docxText(bytes));
  return formats.keepsWords(sent, text, added);
}

/** Whether this is the file that was checked in last, worked on further, and not another copy of its download. */
async function continues(context: EditingContext, known: Download, file: ChosenFile): Promise<boolean> {
  if (!known.lastSent) return true;
  const { name, added, removed } = known.lastSent;
  const edits = added.length + removed.length;
  if (file.text === undefined || edits === 0) return file.name === name;
  const found = await context.formats.foundIn(file.text, [...added, ...removed]);
  const lacks = added.filter((pair) => !found.includes(pair)).length;
  const regains = removed.filter((pair) => found.includes(pair)).length;
  if (lacks + regains === 0) return true;
  // The same file may go over its last edit again. Another copy would still have the words that this edit replaced.
  if (file.name !== name || !file.embeddedBinding || regains > removed.length / 2) return false;
  const replacesAgain = removed.length >= lacks / 2 && regains === 0;
  return lacks <= added.length / 2 || replacesAgain || onlyRespells(context, known, file.text, added);
}

async function bindingOf(context: EditingContext, download: Download, file: ChosenFile): Promise<Binding> {
  const { binding, firstBaseHash, hash } = download;
  return file.hash !== hash && (await continues(context, download, file))
    ? binding
    : leftBehind(binding, firstBaseHash);
}

/** 0 for no sign that the file came from this download. */
function fit({ hash, name, time, lastSent }: Download, file: ChosenFile): number {
  if (hash === file.hash) return 3;
  if (stemOf(name) !== stemOf(file.name) && lastSent?.name !== file.name) return 0;
  return (file.savedAt ?? Infinity) >= time - CLOCK_SLACK_MS ? 2 : 1;
}

/** The latest of those that fit best. */
function bestFit(downloads: Download[], file: ChosenFile): Download | undefined {
  return downloads.toSorted((a, b) => fit(a, file) - fit(b, file)).at(-1);
}

async function guessOrigin(context: EditingContext, object: ObjectSummary, file: ChosenFile): Promise<FileOrigin> {
  const { downloads } = context.files.readDownloadHistory();
  const isOwn = ({ binding }: Download): boolean => isBoundTo(binding, context.website.name, object);
  const own = downloads.filter((download) => isOwn(download) && !download.forReading);
  const readingCopies =
    file.text === undefined ? [] : downloads.filter((download) => isOwn(download) && download.forReading);
  // Some word processors drop the mark, so marked downloads count where there are no others.
  const pool = own.some(({ marked, current }) => current && !marked) ? own.filter(({ marked }) => !marked) : own;
  const best = bestFit(pool, file);
  const rival = bestFit(
    downloads.filter((download) => !isOwn(download)),
    file,
  );
  const fitsBetter = rival && fit(rival, file) > (best ? fit(best, file) : 0) ? rival.binding : undefined;
  if (!best) return { binding: (await context.files.readBinding(object.oid)) ?? undefined, fitsBetter };
  const binding = await bindingOf(context, best, file);
  // Where it may be any of several downloads with different bases, its base is not known.
  const others = [...pool.filter((other) => other !== best && other.current), ...readingCopies];
  const isAmbiguous = file.hash !== best.hash && others.some((other) => other.binding.baseHash !== binding.baseHash);
  return { binding: isAmbiguous ? leftBehind(binding) : binding, fitsBetter };
}

/** Which check-out a chosen file comes from: by its mark, or else by its hash, name and time. */
export async function originOf(context: EditingContext, object: ObjectSummary, file: ChosenFile): Promise<FileOrigin> {
  const { embeddedBinding } = file;
  if (!embeddedBinding) return guessOrigin(context, object, file);
  const download = context.files
    .readDownloadHistory()
    .downloads.find(({ binding }) => binding.id === embeddedBinding.id);
  if (download)
    return {
      binding:
        download.firstBaseHash === embeddedBinding.baseHash
          ? await bindingOf(context, download, file)
          : embeddedBinding,
    };
  // Handed out before there was a history of downloads, or by another browser.
  const stored = await context.files.readBinding(embeddedBinding.oid);
  return { binding: stored?.id === embeddedBinding.id && !embeddedBinding.merged ? stored : embeddedBinding };
}
