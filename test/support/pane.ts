import { readFileSync } from 'node:fs';
import { expect, type FrameLocator, type Page } from '@playwright/test';
import { passwordOf } from './accounts';
import { FakeWord } from './fake-word';
import { routeOffice } from './office-routes';

/** The pane as a user drives it. */
export class Pane {
  word: FakeWord;
  /** The page, or the frame in it that holds the pane. */
  view: Page | FrameLocator;

  constructor(
    readonly page: Page,
    readonly url: string,
  ) {
    this.view = page;
  }

  button = (name) => this.view.getByRole('button', { name, exact: true });
  field = (name) => this.view.getByLabel(name, { exact: true });
  tab = (name) => this.view.getByRole('tab', { name, exact: true });
  get dialog() {
    return this.view.getByRole('dialog');
  }
  get status() {
    return this.view.getByRole('status');
  }
  get alert() {
    return this.view.getByRole('alert');
  }
  get main() {
    return this.view.getByRole('main');
  }

  async inWord(word = new FakeWord(), query = '') {
    this.word = word;
    await this.page.unrouteAll();
    // office.js keeps a document's settings there, and this is another window.
    if (this.page.url().startsWith(this.url)) await this.page.evaluate(() => sessionStorage.clear());
    await routeOffice(this.page, word);
    await this.page.goto(`${this.url}taskpane.html${query}`);
    return word;
  }

  async inBrowser(query = '') {
    await this.page.goto(this.url + query);
  }

  async signIn(user = 'editor', password = passwordOf(user)) {
    await this.field('User name').fill(user);
    await this.field('Password').fill(password);
    await this.button('Sign in').click();
  }

  async signOut() {
    const loggedOut = this.page.waitForResponse((response) => /:logout>/.test(response.request().postData() ?? ''));
    await this.askToSignOut();
    await loggedOut;
  }

  askToSignOut = () => this.choose(/^Account: /, 'Sign out');

  async open(title, search = title) {
    await this.tab('Find').click();
    await this.field('Search').fill(search);
    await this.row(title).click();
    await expect(this.view.getByRole('heading', { name: title, exact: true })).toBeVisible();
  }

  row = (title) =>
    this.view
      .getByRole('listitem')
      .getByRole('button')
      .filter({ has: this.view.getByText(title, { exact: true }) })
      .first();

  confirm = (name) => this.dialog.getByRole('button', { name, exact: true }).click();

  async choose(menu, entry) {
    await this.button(menu).click();
    await this.view.getByRole('menuitem', { name: entry, exact: true }).click();
  }

  /** Opens an action's dialog, fills it in and confirms. */
  async act(name, { remark, file }: { remark?: string; file?: { name: string; bytes: Uint8Array } } = {}) {
    await this.button(name).click();
    if (file)
      await this.dialog
        .locator('input[type=file]')
        .setInputFiles({ name: file.name, mimeType: 'application/octet-stream', buffer: Buffer.from(file.bytes) });
    if (remark) await this.field('Remark').fill(remark);
    await this.confirm(name);
  }

  async checkOut() {
    await this.button('Check out').click();
    // There every file is stored online, so the pane asks first.
    if (this.word?.platform === 'web') await this.confirm('Check out');
    await expect(this.status).toContainText('is checked out');
  }

  async download(start: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), bytes: new Uint8Array(readFileSync(await download.path())) };
  }
}
