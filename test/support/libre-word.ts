import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, readSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Parts, textOf } from './docx';
import { FakeWord } from './fake-word';

const PYTHON = '/usr/bin/python3';

/** One LibreOffice with a profile of its own. Calls block, as FakeWord's do. */
export class Writer {
  private folder = mkdtempSync(join(tmpdir(), 'wcm-writer-'));
  private files = 0;
  private requests: number;
  private answers: number;
  private exited: Promise<unknown>;

  constructor() {
    // Without UNO, nobody would ever open the pipes.
    execFileSync(PYTHON, ['-c', 'import uno']);
    execFileSync('mkfifo', ['requests', 'answers'], { cwd: this.folder });
    this.exited = once(spawn(PYTHON, [join(__dirname, 'writer.py'), this.folder], { stdio: 'ignore' }), 'exit');
    this.requests = openSync(join(this.folder, 'requests'), 'w');
    this.answers = openSync(join(this.folder, 'answers'), 'r');
  }

  call(...request) {
    writeSync(this.requests, `${JSON.stringify(request)}\n`);
    const buffer = Buffer.alloc(4096);
    let line = '';
    while (!line.endsWith('\n')) {
      const length = readSync(this.answers, buffer);
      if (length === 0) throw new Error('LibreOffice has ended.');
      line += buffer.toString('utf8', 0, length);
    }
    const { value, error } = JSON.parse(line);
    if (error) throw new Error(`LibreOffice: ${error}`);
    return value;
  }

  /** A file of its own each time, since LibreOffice reads pictures from it later. */
  newFile(bytes: Uint8Array = new Uint8Array()) {
    const path = join(this.folder, `${++this.files}.docx`);
    writeFileSync(path, bytes);
    return pathToFileURL(path);
  }

  /** The paragraphs of a file after all its tracked changes are accepted or rejected, as `[text, isInCell]`. */
  paragraphsAfter(decision: 'Accept' | 'Reject', bytes: Uint8Array): [string, boolean][] {
    this.call('open', decision, this.newFile(bytes));
    this.call('dispatch', decision, `${decision}AllTrackedChanges`);
    const paragraphs = this.call('paragraphs', decision);
    this.closeWindows();
    // LibreOffice puts a joiner into an empty row, to have something to track.
    return paragraphs.map(([text, isInCell]) => [isInCell && text === '\u200d' ? '' : text, isInCell]);
  }

  closeWindows() {
    this.call('closeAll');
  }

  async close() {
    closeSync(this.requests);
    await this.exited;
    closeSync(this.answers);
    rmSync(this.folder, { recursive: true, maxRetries: 5 });
  }
}

let windows = 0;

/** A window of LibreOffice in Word's place: blank, or on `file`. FakeWord adds what belongs to Office.js. */
export class LibreWord extends FakeWord {
  /** LibreOffice's own bytes, as of the add-in's last read. */
  lastExport: Uint8Array;
  private key = ++windows;

  constructor(
    private writer: Writer,
    file?: Uint8Array,
  ) {
    super();
    if (file) writer.call('open', this.key, writer.newFile(file));
    else writer.call('new', this.key);
  }

  private save() {
    const url = this.writer.newFile();
    this.writer.call('export', this.key, url);
    const bytes = new Uint8Array(readFileSync(url));
    this.parts = new Parts(bytes);
    return bytes;
  }

  override get text() {
    return textOf(this.save());
  }

  override get tracksChanges() {
    return this.writer.call('tracks', this.key);
  }

  override set tracksChanges(on) {
    this.writer.call('track', this.key, on);
  }

  override type(text) {
    this.writer.call('type', this.key, ` ${text}`);
  }

  override clear() {
    this.key = ++windows;
    this.writer.call('new', this.key);
  }

  override saveAs() {
    return Object.assign(new LibreWord(this.writer, this.save()), { settings: { ...this.settings } });
  }

  protected override merge(bytes) {
    this.writer.call('insert', this.key, this.writer.newFile(bytes));
  }

  override saved() {
    return this.copyOfParts();
  }

  override export() {
    this.lastExport = this.save();
    return super.export();
  }

  override ooxml() {
    this.save();
    return super.ooxml();
  }
}
