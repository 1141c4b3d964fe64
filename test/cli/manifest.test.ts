import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// In a process of its own: Jest can't load the package's ES modules.
function readManifest(file) {
  const script =
    "require('office-addin-manifest').OfficeAddinManifest.readManifestFile(process.argv[1]).then((info) => console.log(JSON.stringify(info)))";
  return JSON.parse(execFileSync(process.execPath, ['-e', script, file], { encoding: 'utf8' }));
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
