import { createWordHost } from '../../../src/hosts/word/word-host';

test('the address is today’s, and the last known one if Word refuses to tell', async () => {
  let url = '';
  const getFilePropertiesAsync = (done) =>
    done(url === undefined ? { status: 'failed', error: {} } : { status: 'succeeded', value: { url } });
  Object.assign(globalThis, {
    Office: {
      AsyncResultStatus: { Succeeded: 'succeeded' },
      PlatformType: { OfficeOnline: 'web' },
      DocumentMode: { ReadOnly: 'readOnly' },
      context: {
        document: { url: '', settings: new Map(), getFilePropertiesAsync },
        requirements: { isSetSupported: () => true },
      },
    },
  });
  const host = createWordHost();
  const seen = [];
  for (url of ['', undefined, 'https://company.sharepoint.example/a.docx', undefined, 'C:\\a.docx'])
    seen.push([await host.access(), (await host.address()).slice(0, 2)]);
  expect(seen).toEqual([
    [undefined, ''],
    ['unknown', ''],
    ['online', 'ht'],
    ['online', 'ht'],
    [undefined, 'C:'],
  ]);
});
