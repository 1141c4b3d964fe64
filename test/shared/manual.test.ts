import { startSandbox } from '../../src/sandbox/server';
import { WcmFault } from '../../src/wcm';
import { clientFor } from '../support/accounts';
import { replying } from '../support/http';
import { sharedFile } from '../support/shared';

const attributeKeys = ['createdDate', 'objectId', 'objectState', 'title'];
const answeredWith = (body, status = 200) =>
  clientFor('http://wcm.invalid', 'admin', { fetch: replying(body, { status }) });

test('the manual’s reply decodes', async () => {
  const rows = await answeredWith(sharedFile('manual/filter-response.xml')).filter({ attributeKeys });
  expect(rows.map((row) => row.objectId)).toEqual(['58', '59', '60', '61', '62']);
  expect(rows[0]).toEqual({
    objectId: '58',
    createdDate: new Date('2002-04-17T16:45:06Z'),
    title: 'VipNote20_PomaMigration_en ',
    objectState: { name: 'edited', description: 'geändert', imageURL: expect.stringMatching(/^http:.*gif$/) },
  });
});

test.each([
  ['fault-access-denied.xml', 'AccessDeniedException', ['0303', '0635', '0300', '0474']],
  ['fault-action-not-permitted.xml', 'ActionNotPermittedException', ['0303', '0738', '0582']],
])('the manual’s %s decodes', async (file, exception, codes) => {
  const fault = await answeredWith(sharedFile(`manual/${file}`), 500)
    .release({ oids: ['1'] })
    .catch((error) => error);
  expect(fault).toBeInstanceOf(WcmFault);
  expect([fault.exception, fault.messages.map((message) => message.slice(0, 4)), fault.message]).toEqual([
    exception,
    codes,
    fault.messages.at(-1),
  ]);
});

test.each(['filter-request-dotnet.xml', 'filter-request-simple.xml'])(
  'the sandbox answers the manual’s %s',
  async (file) => {
    const sandbox = await startSandbox();
    const response = await fetch(sandbox.url, {
      method: 'POST',
      body: sharedFile(`manual/${file}`),
      headers: { Authorization: `Basic ${btoa('admin:admin')}`, SOAPAction: '"http://gaussvip.com/"' },
    });
    const rows = await answeredWith(await response.text(), response.status).filter({ attributeKeys });
    await sandbox.close();
    expect(rows.map((row) => row.title)).toEqual(['Catalogue', 'Care instructions', 'Warranty terms']);
    expect(Object.keys(rows[0])).toEqual(attributeKeys);
  },
);
