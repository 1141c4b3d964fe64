import { createRoot } from 'react-dom/client';
import type { OfficeEnvironment } from '../hosts/word/environment';
import { App } from './app';
import { chooseLanguage } from './i18n';

/** Without Office, the pane runs on the file host alone. */
export async function start(office: OfficeEnvironment | undefined): Promise<void> {
  await chooseLanguage(office?.language ?? navigator.language);
  const container = document.getElementById('pane');
  if (container) createRoot(container).render(<App office={office} />);
}
