import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { WSDL } from 'soap';
import { readWsdl } from '../../src/soap/wsdl';
import { bindSchema } from '../../src/wcm/binding/bind';
import { decodeReply } from '../../src/wcm/messages';
import { envelope, serve } from '../support/http';
import { MB, ms, report, timed } from './measure';
import { CONTENT_BYTES, record, ROW_KEYS } from './recordings';

/** The growth of a fresh process's resident memory over one call of the built client, as a multiple of the content. */
async function peakMemory(url, call) {
  const script = `import { createClient } from 'wcm-word-addin/client';
    const wcm = createClient({ url: '${url}', user: 'a', password: 'b' });
    await wcm.describe();
    await new Promise((resolve) => setTimeout(resolve, 1500));
    const before = process.memoryUsage.rss();
    let peak = before;
    const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()));
    const high = process.resourceUsage().maxRSS;
    const timer = setInterval(sample, 1);
    await wcm.${call};
    clearInterval(timer);
    const now = process.resourceUsage().maxRSS;
    console.log(Math.max(sample(), now > high ? now * 1024 : 0) - before);`;
  return (
    Number((await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script])).stdout) / CONTENT_BYTES
  );
}

export async function benchCodec() {
  const { source, wsdl, rows500, rows5000, content } = await record();
  console.log(`Replies recorded from ${source}.`);
  const { dialect } = bindSchema(readWsdl(wsdl), {});
  const peer = new WSDL(wsdl.toString(), 'service.wsdl', {});
  await new Promise((resolve) => peer.onReady(resolve));
  const ours = (name, bytes) => () => decodeReply(dialect, name, { attributeKeys: ROW_KEYS }, { bytes });
  const theirs = (bytes) => () => peer.xmlToObject(bytes.toString());
  if (ours('filter', rows5000)().length !== 5000 || ours('getContent', content)().length !== CONTENT_BYTES)
    throw new Error('The replies decode wrongly.');

  const rows = await timed({ ours: ours('filter', rows5000), soap: theirs(rows5000), small: ours('filter', rows500) });
  const [factor, growth] = [rows.soap / rows.ours, rows.ours / rows.small];
  report(
    `Decode 5,000 rows (${(rows5000.length / MB).toFixed(1)} MB)`,
    `${ms(rows.ours)}, soap ${ms(rows.soap)}, ${factor.toFixed(1)} times as fast`,
    '1.5',
    factor >= 1.5,
  );
  report('From 500 to 5,000 rows', `${growth.toFixed(1)} times as long`, 'linear, at most 15', growth <= 15);

  const bytes = await timed({ ours: ours('getContent', content), soap: theirs(content) });
  report(
    'Decode 25 MB of content',
    `${ms(bytes.ours)}, soap ${ms(bytes.soap)} without the base64, ${(bytes.soap / bytes.ours).toFixed(1)} times as fast`,
    '3',
    bytes.soap / bytes.ours >= 3,
  );

  const server = await serve((request, response, body) =>
    response.end(request.method === 'GET' ? wsdl : body.length > MB ? envelope('<v:r/>') : content),
  );
  const down = await peakMemory(server.url, "getContent({ oid: '1' })");
  const up = await peakMemory(server.url, `checkIn({ oid: '1', content: new Uint8Array(${CONTENT_BYTES}).fill(7) })`);
  await server.close();
  report(
    'Peak memory for 25 MB, with HTTP',
    `${down.toFixed(1)} times the content down, ${up.toFixed(1)} up`,
    '5',
    Math.max(down, up) <= 5,
  );
}
