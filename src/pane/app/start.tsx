import { createRoot } from 'react-dom/client';
import { isSupportedBrowser } from '../../hosts/browser/supported-browser';
import type { OfficeEnvironment } from '../../hosts/word/environment';
import { App } from './app';
import { chooseLanguage } from '../i18n';

/** After the first screen, so that the two don't compete for the line. */
const KEEP_FILES_AFTER_MS = 3000;

function keepFilesForOffline(): void {
  // Some web views have no service workers, or refuse them. The pane then needs the gateway to open.
  Promise.resolve()
    .then(() => navigator.serviceWorker.register('service-worker.js'))
    .catch(() => undefined);
}

/** Without Office, the pane runs on the file host alone, unless it should have been there. */
export async function start(office: OfficeEnvironment | undefined, isOfficeMissing = false): Promise<void> {
  if (!isSupportedBrowser()) return;
  await chooseLanguage(office?.language ?? navigator.language);
  const container = document.getElementById('pane');
  if (container) createRoot(container).render(<App office={office} isOfficeMissing={isOfficeMissing} />);
  setTimeout(keepFilesForOffline, KEEP_FILES_AFTER_MS);
}
