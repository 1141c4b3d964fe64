import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from '../support/command';

const folder = mkdtempSync(join(tmpdir(), 'wcm-manifest-'));
afterAll(() => rmSync(folder, { recursive: true }));

// In a process of its own: Jest can't load the package's ES modules.
function readManifest(file) {
  const script =
    "require('office-addin-manifest').OfficeAddinManifest.readManifestFile(process.argv[1]).then((info) => console.log(JSON.stringify(info)))";
  return JSON.parse(execFileSync(process.execPath, ['-e', script, file], { encoding: 'utf8' }));
}

async function written(name, url, ...flags) {
  const file = join(folder, name);
  expect((await runCommand(['manifest', '--url', url, '--out', file, ...flags])).code).toBe(0);
  return { ...readManifest(file), xml: readFileSync(file, 'utf8') };
}

test('office-addin-manifest reads manifest.xml, and its icons exist', () => {
  expect(readManifest('manifest.xml')).toMatchObject({
    displayName: 'WCM for Word',
    hosts: ['Document'],
    officeAppType: 'TaskPaneApp',
    permissions: 'ReadWriteDocument',
  });
  const icons = readFileSync('manifest.xml', 'utf8').match(/assets\/[^"]+/g);
  expect(icons.filter((icon) => !existsSync(icon))).toEqual([]);
});

test('a deployment keeps its id, raises its version, speaks German and has no trace of localhost', async () => {
  const first = await written('a.xml', 'https://apps.company.example/wcm');
  const second = await written('a.xml', 'https://APPS.company.example:443/wcm/');
  expect([second.id, second.version.localeCompare(first.version, 'en', { numeric: true })]).toEqual([first.id, 1]);
  expect(first.xml).toMatch(
    /https:\/\/apps\.company\.example\/wcm\/taskpane\.html.*Locale="de-DE" Value="Einchecken"/s,
  );
  expect(first.xml).not.toContain('localhost');
});

test('staging has its own id and name, and --id survives a move', async () => {
  const production = await written('b.xml', 'https://wcm.company.example');
  const staging = await written('c.xml', 'https://wcm.company.example', '--staging');
  const moved = await written('b.xml', 'https://new.company.example', '--id', production.id);
  expect([staging.id === production.id, staging.displayName, moved.id]).toEqual([
    false,
    'WCM for Word (Staging)',
    production.id,
  ]);
  expect(staging.xml).toMatch(/WCM für Word \(Staging\).*"WCM \(Staging\)"/s);
});

test.each([
  ['http://wcm.company.example', /HTTPS only/],
  ['https://localhost:3000', /can’t reach/],
  ['wcm.company.example', /starts with/],
  ['https://wcm.company.example', /is not a manifest/],
])('%s is refused, and the file stays', async (url, message) => {
  const file = join(folder, 'notes.txt');
  writeFileSync(file, 'Mine');
  expect([await runCommand(['manifest', '--url', url, '--out', file]), readFileSync(file, 'utf8')]).toMatchObject([
    { code: 1, stderr: expect.stringMatching(message) },
    'Mine',
  ]);
});

test('the shared runtime is declared as Microsoft documents it, and --classic has none', async () => {
  const { xml } = await written('d.xml', 'https://wcm.company.example');
  expect(xml).toMatch(
    /<VersionOverrides[^>]*>\s*<Requirements>.*"SharedRuntime".*<Host xsi:type="Document">\s*<Runtimes>\s*<Runtime resid="Pane.Url" lifetime="long"\/>\s*<\/Runtimes>\s*<DesktopFormFactor>\s*<FunctionFile resid="Pane.Url"/s,
  );
  expect(xml).toMatch(
    /<\/VersionOverrides>\s*<ExtendedOverrides Url="https:\/\/wcm.company.example\/assets\/shortcuts.json"/,
  );
  expect(xml).not.toContain('TaskpaneId');
  const functions = xml.match(/(?<=<FunctionName>)\w+/g);
  expect(functions).toEqual(['checkIn', 'checkInAndSubmit', 'showHistory']);
  expect(functions).toContain(JSON.parse(readFileSync('assets/shortcuts.json', 'utf8')).shortcuts[0].action);
  const classic = await written('d.xml', 'https://wcm.company.example', '--classic');
  expect([/Runtime/.test(classic.xml), classic.xml.includes('taskpane.html?view=check-in')]).toEqual([false, true]);
});
