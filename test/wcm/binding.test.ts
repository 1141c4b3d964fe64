import fc from 'fast-check';
import { DIALECT_NAMES } from '../../src/sandbox/dialect';
import { startSandbox } from '../../src/sandbox/server';
import { createClient, filters, UnsupportedError } from '../../src/wcm';
import { clientFor, SAMPLE } from '../support/accounts';
import { envelope } from '../support/http';

const wsdlWith = (
  types,
  result = 'LogEntry',
) => `<w:definitions xmlns:w="http://schemas.xmlsoap.org/wsdl/" xmlns:s="http://www.w3.org/2001/XMLSchema" xmlns:c="http://schemas.xmlsoap.org/soap/encoding/" xmlns:v="http://gaussvip.com/" targetNamespace="http://gaussvip.com/">
<w:types><s:schema targetNamespace="http://gaussvip.com/">${Object.entries({ ObjectId: 'id:string', ...types })
  .map(
    ([name, fields]) =>
      `<s:complexType name="${name}"><s:sequence>${fields
        .split(' ')
        .map((field) =>
          field.replace(
            /(.*):(.*)/,
            (_, key, type) => `<s:element name="${key}" type="${type in types ? 'v' : 's'}:${type}"/>`,
          ),
        )
        .join('')}</s:sequence></s:complexType>`,
  )
  .join(
    '',
  )}<s:complexType name="Entries"><s:complexContent><s:restriction base="c:Array"><s:attribute ref="c:arrayType" w:arrayType="v:${result}[]"/></s:restriction></s:complexContent></s:complexType></s:schema></w:types>
<w:message name="in"><w:part name="in0" type="v:ObjectId"/><w:part name="in1" type="s:int"/><w:part name="in2" type="s:int"/></w:message><w:message name="out"><w:part name="r" type="v:Entries"/></w:message>
<w:portType><w:operation name="getLastLogEntries"><w:input message="v:in"/><w:output message="v:out"/></w:operation></w:portType></w:definitions>`;

function serverWith(wsdl, entryXml = '', fieldNames?) {
  const requests = [];
  const fetch = async (_, { body }) => {
    requests.push(body);
    if (!body) return wsdl instanceof Function ? wsdl() : new Response(wsdl);
    return new Response(envelope(`<v:r><r><item>${entryXml}</item></r></v:r>`));
  };
  return { requests, wcm: createClient({ url: 'http://wcm.invalid', user: 'a', password: 'b', fetch, fieldNames }) };
}
const firstEntry = async ({ wcm }) => (await wcm.getLastLogEntries({ oid: '1' }))[0];
const report = async ({ wcm }, type) => (await wcm.describe()).openTypes.find(({ name }) => name === type);

test.each(DIALECT_NAMES)('results keep their shape in the dialect %s', async (dialect) => {
  const now = new Date('2030-01-01');
  const sandbox = await startSandbox({ dialect, now: () => now });
  const wcm = clientFor(sandbox.url, 'editor');
  await wcm.change({ objectData: { objectId: SAMPLE.priceList, keywords: ['a', 'b'] }, remark: '007' });
  await wcm.checkOut({ oid: SAMPLE.care });
  await wcm.undoCheckOut({ oids: [SAMPLE.care] });
  const filter = filters.and(
    filters.greaterOrEqual('modifiedDate', now),
    filters.not(filters.contains('title', 'care')),
  );
  const version = { major: 1, minor: 0, micro: 2 };
  expect(await wcm.filter({ filter, attributeKeys: ['version', 'keywords', 'department'] })).toEqual([
    { version, keywords: ['a', 'b'], department: 'Sales' },
  ]);
  expect(await wcm.getLastLogEntries({ oid: SAMPLE.priceList, number: 1 })).toMatchObject([
    { date: now, user: { name: 'editor' }, action: 'change', remark: '007', version },
  ]);
  expect([(await wcm.getRunlevel()).level, (await wcm.describe()).missingMethods]).toEqual([10, []]);
  await sandbox.close();
});

test('fields are found by their names in any order', () =>
  fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(
        ['timestamp:dateTime', 'userName:string', 'actionName:string', 'comment:string', 'host:string'],
        { minLength: 5 },
      ),
      async (fields) => {
        const server = serverWith(
          wsdlWith({ LogEntry: fields.join(' ') }),
          '<timestamp>2005-01-01T00:00:00Z</timestamp><userName>qa</userName><actionName>release</actionName><comment>Fine</comment><host>m1</host>',
        );
        expect(await firstEntry(server)).toMatchObject({
          date: new Date('2005-01-01'),
          user: { name: 'qa' },
          action: 'release',
          remark: 'Fine',
          version: null,
          extra: { host: 'm1' },
        });
      },
    ),
    { numRuns: 20 },
  ));

test('a type under another name is found by its use, and parameters by their order', async () => {
  const server = serverWith(
    wsdlWith({ Record: 'remark:string at:Number', Number: 'micro:int minor:int major:int' }, 'Record'),
    '<remark>x</remark><at><major>3</major></at>',
  );
  expect(await firstEntry(server)).toMatchObject({ remark: 'x' });
  expect(server.requests[1]).toMatch(/<in0 .*<in1 [^>]*>-1<.*<in2 /);
});

test('an ambiguous match is reported, nothing is dropped, and the setting decides', async () => {
  const wsdl = wsdlWith({ LogEntry: 'action:string user:string s1:string s2:string' });
  const entry = '<s1>first</s1><s2>second</s2>';
  expect((await report(serverWith(wsdl), 'LogEntry')).fields).toContainEqual({
    name: 'remark',
    candidates: ['s1', 's2'],
  });
  expect(await firstEntry(serverWith(wsdl, entry))).toMatchObject({
    remark: null,
    extra: { s1: 'first', s2: 'second' },
  });
  expect(await firstEntry(serverWith(wsdl, entry, { 'LogEntry.remark': 's2' }))).toMatchObject({
    remark: 'second',
    extra: { s1: 'first' },
  });
  expect(() => serverWith(wsdl, '', { 'LogEntry.remarks': 's2' })).toThrow('It has: date, user');
});

test('a value that does not fit its guessed field is kept as it is', async () => {
  expect(
    await firstEntry(serverWith(wsdlWith({ LogEntry: 'revision:string' }), '<revision>r17</revision>')),
  ).toMatchObject({ version: null, extra: { revision: 'r17' } });
});

test.each([404, 500, 200])(
  'without a WSDL (HTTP %d) the defaults and the setting hold, and it is asked for once',
  async (status) => {
    const server = serverWith(() => new Response('<html/>', { status }), '<action>a</action><note>b</note>', {
      'LogEntry.remark': 'note',
    });
    expect(await Promise.all([firstEntry(server), firstEntry(server)])).toMatchObject([
      { action: 'a', remark: 'b' },
      {},
    ]);
    expect([server.requests.filter((body) => !body).length, (await server.wcm.describe()).hasWsdl]).toEqual([1, false]);
  },
);

test('a proxy’s failure is not taken for a server without a WSDL', async () => {
  const replies = [new Response('<html/>', { status: 503 }), new Response(wsdlWith({ LogEntry: 'comment:string' }))];
  const server = serverWith(() => replies.shift(), '<comment>x</comment>');
  await expect(firstEntry(server)).rejects.toMatchObject({ status: 503 });
  expect((await firstEntry(server)).remark).toBe('x');
});

test('a method that the WSDL lacks is refused without a request', async () => {
  const server = serverWith(wsdlWith({}));
  await expect(server.wcm.checkOut({ oid: '1' })).rejects.toBeInstanceOf(UnsupportedError);
  expect(server.requests).toHaveLength(1);
});
