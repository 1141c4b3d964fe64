import { createClientAsync, BasicAuthSecurity } from 'soap';
import { startSandbox } from '../../src/sandbox/server';
import { filters, formatVersion } from '../../src/wcm';
import { clientFor, SAMPLE } from '../support/accounts';

let sandbox, clock, admin;
beforeEach(async () => {
  clock = new Date('2030-01-01');
  sandbox = await startSandbox({ now: () => clock });
  admin = clientFor(sandbox.url, 'admin');
});
afterEach(() => sandbox.close());

const inView = (view) => clientFor(sandbox.url.replace(/edit$/, view), 'admin');
const versionIn = (view, oid) =>
  inView(view)
    .get({ oid })
    .then(
      ({ version }) => formatVersion(version),
      (fault) => fault.exception,
    );

test('each view shows its own version, and production is read-only', async () => {
  const seen = (oid) => Promise.all(['edit', 'qa', 'prod'].map((view) => versionIn(view, oid)));
  expect(await seen(SAMPLE.priceList)).toEqual(['1.0.1', '1.0.0', '1.0.0']);
  expect(await seen(SAMPLE.submitted)).toEqual(['0.1.0', '0.1.0', 'ObjectNotFoundException']);
  await expect(inView('prod').checkOut({ oid: SAMPLE.catalogue })).rejects.toMatchObject({
    exception: 'ActionNotPermittedException',
  });
});

test('a delayed release reaches production on its date', async () => {
  await admin.directRelease({ oids: [SAMPLE.directions], pendingReleaseDate: new Date('2030-02-01') });
  expect(await versionIn('prod', SAMPLE.directions)).toBe('ObjectNotFoundException');
  clock = new Date('2030-02-01');
  expect(await versionIn('prod', SAMPLE.directions)).toBe('1.0.0');
});

test('an access control list is inherited, and a denial wins', async () => {
  const { ACL } = await admin.get({ oid: SAMPLE.products, attributeKeys: ['ACL'] });
  const denial = { permission: 'w', policy: false, principal: { $type: 'User', name: 'editor2' } };
  await admin.change({ objectData: { objectId: SAMPLE.products, ACL: { entries: [...ACL.entries, denial] } } });
  expect((await admin.get({ oid: SAMPLE.care, attributeKeys: ['ACL'] })).ACL).toMatchObject({
    inherited: true,
    owner: SAMPLE.products,
  });
  await expect(clientFor(sandbox.url, 'editor2').checkOut({ oid: SAMPLE.care })).rejects.toMatchObject({
    exception: 'AccessDeniedException',
  });
  await expect(clientFor(sandbox.url, 'editor').checkOut({ oid: SAMPLE.care })).resolves.toBeUndefined();
});

test.each([
  ['equal', filters.equal('title', 'CATALOGUE'), ['8']],
  ['equal, by case', filters.equal('title', 'CATALOGUE', { caseSensitive: true }), []],
  ['notEqual', filters.and(filters.subtree('3'), filters.notEqual('objectType', 'DOCX')), ['3']],
  ['greater', filters.greater('version', { major: 1, minor: 0, micro: 0 }), ['7']],
  ['greaterOrEqual', filters.greaterOrEqual('title', 'Warranty terms'), ['9', '15']],
  ['less', filters.and(filters.less('contentSize', 0), filters.equal('objectType', 'DOCX')), ['12']],
  ['lessOrEqual', filters.lessOrEqual('createdDate', new Date('2029-12-11T10:00Z')), ['1']],
  ['like', filters.like('title', 'C*tions'), ['14']],
  ['contains, or', filters.or(filters.contains('title', 'rrant'), filters.contains('department', 'ale')), ['7', '15']],
  ['isNull', filters.isNull('topic'), ['1']],
  ['not', filters.not(filters.isNull('template')), ['10']],
  ['join', filters.and(filters.subtree('3'), filters.join('createdDate', 'modifiedDate')), ['12']],
  ['rootTemplate', filters.rootTemplate(), ['6']],
  ['permission', filters.not(filters.permission('w', 'editor')), ['5', '6', '17']],
  ['principal', filters.not(filters.principal({ $type: 'Group', name: 'Reviewers' }, 'rl')), ['5', '6', '17']],
  ['subtree of templates', filters.subtree('6', 2), ['6', '10']],
])('the filter %s finds its objects', async (_, filter, oids) => {
  expect((await admin.filter({ filter })).map(({ objectId }) => objectId)).toEqual(oids);
});

test('an independent client checks out and in from the WSDL alone', async () => {
  const wsdl_headers = { Authorization: `Basic ${btoa('editor:editor')}` };
  const client = await createClientAsync(`${sandbox.url}?WSDL`, { wsdl_headers, wsdl_options: { proxy: false } });
  client.setSecurity(new BasicAuthSecurity('editor', 'editor'));
  const oid = { id: SAMPLE.directions };
  await client.checkOutAsync({ oid, remark: 'Out' }, { proxy: false });
  const [{ getCheckOutContentResult: content }] = await client.getCheckOutContentAsync({ oid }, { proxy: false });
  const edited = Buffer.concat([Buffer.from(content.$value ?? content, 'base64'), Buffer.from('Ring twice.')]);
  await client.checkInAsync(
    { oid, content: edited.toString('base64'), keepCheckOut: false, remark: 'In' },
    { proxy: false },
  );
  expect(new TextDecoder().decode(await admin.getContent({ oid: oid.id }))).toMatch(/^Take tram 4.*Ring twice\.$/s);
  expect((await admin.getLastLogEntries({ oid: oid.id, number: 2 })).map(({ remark }) => remark)).toEqual([
    'In',
    'Out',
  ]);
});
