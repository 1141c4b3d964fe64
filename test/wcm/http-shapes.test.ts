import { tmpdir } from 'node:os';
import { gzipSync } from 'node:zlib';
import { examine } from '../../src/cli/doctor/examine';
import { startGateway } from '../../src/gateway/gateway';
import { startSandbox } from '../../src/sandbox/server';
import { clientFor, SAMPLE } from '../support/accounts';
import { loopbackCertificate } from '../support/certificates';
import { frontEnd } from '../support/front-end';

const oid = SAMPLE.care;
let sandbox;
const open = [];
beforeEach(async () => (sandbox = await startSandbox({ dialect: 'terse', multiRefs: false })));
afterEach(() => Promise.all([...open.splice(0), sandbox].map((server) => server.close())));

async function inFront(options) {
  open.push(await frontEnd(sandbox.url, options));
  return open.at(-1);
}
async function gatewayTo(url, settings = {}) {
  open.push(
    await startGateway({
      websites: [{ name: 'Site', url, rootOid: '1' }],
      host: '127.0.0.1',
      port: 0,
      paneFolder: tmpdir(),
      ...settings,
    }),
  );
  return `${open.at(-1).url}soap`;
}
const doctor = (url, options = {}) => examine({ url, user: 'editor2', password: 'grüße:2', rootOid: '1', ...options });

async function expectToWork(url, options = {}) {
  const wcm = clientFor(url, 'editor2', options);
  for (const remark of ['One', 'Two']) await wcm.addRemark({ oid, remark });
  expect(Buffer.from(await wcm.getContent({ oid })).toString()).toMatch(/^%PDF.*%%EOF\n$/s);
  expect((await wcm.get({ oid })).version).toEqual({ major: 0, minor: 0, micro: 1 });
  expect(sandbox.logins.count().licences).toBe(1);
  await wcm.logout();
  expect(sandbox.logins.count().licences).toBe(0);
}

const asAttachment =
  (pack) =>
  (reply, { method }) => {
    if (method !== 'getContent') return reply;
    const [whole, name, base64] = /<(getContentResult)[^>]*>([^<]*)<\/\1>/.exec(reply.body);
    return pack(
      reply,
      Buffer.from(reply.body.replace(whole, `<${name} href="cid:A1"/>`)),
      Buffer.from(base64, 'base64'),
    );
  };
function dimeRecord(flags, id, data) {
  const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
  const head = Buffer.from([8 | flags, 0x10, 0, 0, 0, id.length, 0, 0, 0, 0, 0, 0]);
  head.writeUInt32BE(data.length, 8);
  return Buffer.concat([head, padded(Buffer.from(id)), padded(data)]);
}
let turn = 0;
let types;

const SHAPES = {
  'an unasked 100 Continue': { before: (_, response) => void response.writeContinue() },
  'HTTP/1.0 without a length': {
    after({ status, headers, body }, _, { socket }) {
      const cookies = headers['set-cookie'].map((cookie) => `Set-Cookie: ${cookie}\r\n`).join('');
      socket.end(`HTTP/1.0 ${status} OK\r\nContent-Type: text/xml\r\n${cookies}\r\n${body}`);
    },
  },
  gzip: {
    after: (reply) => ({
      ...reply,
      headers: { ...reply.headers, 'content-encoding': 'gzip' },
      body: gzipSync(reply.body),
    }),
  },
  'a MIME attachment': {
    after: asAttachment(({ headers }, envelope, content) => ({
      status: 200,
      headers: { ...headers, 'content-type': 'multipart/related; type="text/xml"; start="<R>"; boundary="--=_P"' },
      body: Buffer.concat(
        [
          `----=_P\r\nContent-Id: <R>\r\n\r\n`,
          envelope,
          '\r\n----=_P\r\nContent-Id: <A1>\r\n\r\n',
          content,
          '\r\n----=_P--\r\n',
        ].map((part) => Buffer.from(part)),
      ),
    })),
  },
  'a DIME attachment': {
    after: asAttachment(({ headers }, envelope, content) => ({
      status: 200,
      headers: { ...headers, 'content-type': 'application/dime' },
      body: Buffer.concat([
        dimeRecord(4, '', envelope),
        dimeRecord(1, 'A1', content.subarray(0, 9)),
        dimeRecord(2, '', content.subarray(9)),
      ]),
    })),
  },
  'cookies of other names, one of them new each time': {
    before({ headers, method }) {
      const isRouted = !method || headers.cookie?.includes('route=');
      headers.cookie = isRouted ? headers.cookie?.replace('WLSESSION', 'JSESSIONID') : '';
    },
    after(reply) {
      const cookies = reply.headers['set-cookie'].map((cookie) => cookie.replace('JSESSIONID', 'WLSESSION'));
      return { ...reply, headers: { ...reply.headers, 'set-cookie': [...cookies, `route=${++turn}`] } };
    },
  },
  'credentials read as UTF-8': {
    before: ({ headers }, response) =>
      headers.authorization !== `Basic ${Buffer.from('editor2:grüße:2').toString('base64')}` &&
      response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="WCM", charset="UTF-8"' }).end(),
  },
  'a WSDL that imports its types': {
    before: ({ url }, response) => url.endsWith('types.xsd') && response.end(types),
    after(reply, { method }) {
      if (method) return reply;
      const [schema] = /<xsd:schema.*<\/xsd:schema>/s.exec(reply.body);
      types = schema.replace('<xsd:schema', `$& ${/ xmlns:soap=.*?(?= targetNamespace)/.exec(reply.body)[0]}`);
      return {
        ...reply,
        body: reply.body.replace(schema, '<xsd:schema><xsd:import schemaLocation="../types.xsd"/></xsd:schema>'),
      };
    },
  },
};

test.each(Object.keys(SHAPES))('%s works in the library, the gateway and doctor', async (name) => {
  const { url } = await inFront(SHAPES[name]);
  await expectToWork(url);
  await expectToWork(await gatewayTo(url));
  const { usable, findings } = await doctor(url);
  expect([usable, findings.filter(({ check, status }) => /Cookies|WSDL/.test(check) && status !== 'ok')]).toEqual([
    true,
    [],
  ]);
});

test('a server with TLS 1.0 alone is named by doctor, and works once that is allowed', async () => {
  const { cert, key } = await loopbackCertificate();
  const { url } = await inFront({
    tls: { cert, key, minVersion: 'TLSv1', maxVersion: 'TLSv1', ciphers: 'DEFAULT:@SECLEVEL=0' },
  });
  expect((await doctor(url, { tls: { ca: cert } })).findings.at(-1)).toMatchObject({
    summary: 'The server offers only TLS 1.0.',
  });
  await expect(expectToWork(await gatewayTo(url, { wcmCa: cert }))).rejects.toMatchObject({ problem: 'no-answer' });
  await expectToWork(await gatewayTo(url, { wcmCa: cert, oldTls: ['Site'] }));
  expect((await doctor(url, { tls: { ca: cert, allowOld: true } })).usable).toBe(true);
});

test.each([500, 302, 403, 200, 404])('a WSDL that fails once with HTTP %d is asked for again', async (status) => {
  let failures = 1;
  const { url } = await inFront({
    before: ({ method }, response) =>
      !method && failures-- > 0 && response.writeHead(status).end('<html>Sign in</html>'),
  });
  expect((await clientFor(url, 'editor').get({ oid: SAMPLE.priceList })).version).toEqual({
    major: 1,
    minor: 0,
    micro: 1,
  });
});

test('a version whose fields can’t be found is an error, not 0.0.0', async () => {
  const { url } = await inFront({
    before: ({ method }, response) => !method && response.writeHead(404).end(),
    after: () => ({
      status: 200,
      headers: {},
      body: '<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body><r><r><item><v1>1</v1></item></r></r></e:Body></e:Envelope>',
    }),
  });
  await expect(clientFor(url, 'editor').getVersionList({ oid })).rejects.toThrow('Version.major is not among v1');
});

test.each([false, true])(
  'on a kept connection that dies, a read goes again and a write does not (gateway: %s)',
  async (viaGateway) => {
    let doomed;
    const { url, requests } = await inFront({
      before: ({ method }, response) => method && method === doomed && !(doomed = undefined) && response.destroy(),
    });
    const wcm = clientFor(viaGateway ? await gatewayTo(url) : url, 'editor');
    await wcm.get({ oid });
    doomed = 'get';
    expect((await wcm.get({ oid })).objectId).toBe(oid);
    doomed = 'checkOut';
    await expect(wcm.checkOut({ oid })).rejects.toMatchObject({ problem: 'no-answer' });
    expect(requests.filter(({ method }) => method === 'checkOut')).toHaveLength(1);
  },
);
