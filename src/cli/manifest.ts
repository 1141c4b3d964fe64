import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { v5 as nameBasedUuid, validate as isUuid } from 'uuid';
import writeFileAtomic from 'write-file-atomic';
import { escapeAttribute } from '../xml/escape';
import { packageFile, packageVersion } from './package-files';
import { setting, textFile, webAddress } from './values';

interface Options {
  url: string;
  out?: string;
  id?: string;
  staging?: true;
  classic?: true;
}

const DEVELOPMENT_URL = 'https://localhost:3000/';

function publicAddress(text: string): string {
  const url = webAddress(text);
  if (url.protocol !== 'https:')
    throw new Error('Office loads add-ins over HTTPS only, so plain HTTP is refused. Give an https:// address.');
  if (/(^|\.)localhost$|^127\.|^\[::1\]$/.test(url.hostname))
    throw new Error('Other computers can’t reach this address. For your own, use npm run sideload.');
  if (url.search || url.hash) throw new Error('The address must have no query.');
  return url.origin + url.pathname.replace(/(\/taskpane\.html|\/*)$/, '/');
}

function uuid(text: string): string {
  if (!isUuid(text)) throw new Error('It must be a GUID.');
  return text;
}

/** The release, the day and the time of day. So each manifest is newer than the last, whether or not that is at hand. */
function risingVersion(previous: string | undefined): string {
  const [major = 1, minor = 0] = packageVersion().split('.').map(Number);
  const elapsed = Date.now() - Date.UTC(2025, 0);
  const next = [major, minor, Math.floor(elapsed / 86_400_000), Math.floor((elapsed % 86_400_000) / 2000)];
  const last = [0, 1, 2, 3].map((index) => Number(previous?.split('.')[index] ?? 0));
  const isNewer = (next.map((part, index) => part - (last[index] ?? 0)).find(Boolean) ?? 0) > 0;
  return (isNewer ? next : last.with(3, (last[3] ?? 0) + 1)).join('.');
}

function tagIn(xml: string, name: string): string | undefined {
  return new RegExp(`<${name}>\\s*([^<\\s]+)`).exec(xml)?.[1];
}

async function run({
  url,
  out,
  staging,
  classic,
  id = nameBasedUuid(url + (staging ? '#staging' : ''), nameBasedUuid.URL),
}: Options): Promise<void> {
  const previous = out && existsSync(out) ? textFile(out) : '';
  if (previous.trim() && !previous.includes('<OfficeApp'))
    throw new Error(`${String(out)} is not a manifest, so it was not overwritten.`);
  const version = risingVersion(tagIn(previous, 'Version'));
  const suffix = staging ? ' (Staging)' : '';
  const draft = readFileSync(packageFile(classic ? 'manifest-classic.xml' : 'manifest.xml'), 'utf8')
    .replaceAll(DEVELOPMENT_URL, () => escapeAttribute(url))
    .replace(/(?<=<Version>)[^<]*/, version)
    .replace(/(?<=Value="WCM( für Word)?)"/g, `${suffix}"`);

  const { OfficeAddinManifest } = await import('office-addin-manifest');
  const folder = mkdtempSync(join(tmpdir(), 'wcm-manifest-'));
  const file = join(folder, 'manifest.xml');
  try {
    writeFileSync(file, draft);
    await OfficeAddinManifest.modifyManifestFile(file, id, `WCM for Word${suffix}`);
    if (!out) process.stdout.write(`${readFileSync(file, 'utf8')}\n`);
    else
      await writeFileAtomic(out, readFileSync(file)).catch((cause: unknown) =>
        Promise.reject(new Error(`${out} can't be written (${String((cause as NodeJS.ErrnoException).code)}).`)),
      );
  } finally {
    rmSync(folder, { recursive: true });
  }
  const formerId = tagIn(previous, 'Id');
  if (out) console.log(`Wrote ${out}: id ${id}, version ${version}.`);
  if (formerId && formerId !== id)
    console.error(`It had the id ${formerId}. To update that add-in, run this again with --id ${formerId}.`);
}

export const manifestCommand = new Command('manifest')
  .description('write the manifest for a deployment')
  .addOption(
    setting(
      '--url <url>',
      'the gateway’s public https:// address, with any sub-path',
      'WCM_PUBLIC_URL',
      publicAddress,
    ).makeOptionMandatory(),
  )
  .option('--out <file>', 'the file to write (default: standard output)')
  .option('--classic', 'without a shared runtime, so that Word 2021 and iPad get ribbon buttons too')
  .option('--staging', 'give it an id and a name of its own, to install beside production')
  .addOption(
    setting(
      '--id <guid>',
      'keep an add-in’s id when its address changes (default: made from the address)',
      'WCM_ADDIN_ID',
      uuid,
    ),
  )
  .action(run);
