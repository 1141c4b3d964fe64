import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Opens each .docx in LibreOffice and saves it as `format`. A file that doesn't open makes it throw. */
export function convertWithLibreOffice(files: Uint8Array[], format: 'docx' | 'txt' | 'pdf') {
  const folder = mkdtempSync(join(tmpdir(), 'wcm-soffice-'));
  try {
    const names = files.map((bytes, index) => (writeFileSync(join(folder, `${index}.docx`), bytes), `${index}.docx`));
    const filter = { txt: 'txt:Text (encoded):UTF8', docx: 'docx:MS Word 2007 XML', pdf: 'pdf' }[format];
    execFileSync(
      'soffice',
      [
        `-env:UserInstallation=file://${folder}/profile`,
        '--headless',
        '--convert-to',
        filter,
        '--outdir',
        'out',
        ...names,
      ],
      { cwd: folder, stdio: 'pipe' },
    );
    return files.map((_, index) => new Uint8Array(readFileSync(join(folder, 'out', `${index}.${format}`))));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
