import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request as post } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createClientAsync } from 'soap';
import { startProcess } from '../support/command';
import { envelope, serve } from '../support/http';
import { MB, ms, report, timed } from './measure';
import { CONTENT_BYTES, record, ROW_KEYS } from './recordings';

// In a process of its own. It answers a POST with the file that the path names.
const REPLY_SERVER = `const fs = require('node:fs');
  const files = Object.fromEntries(fs.readdirSync('.').map((name) => ['/' + name, fs.readFileSync(name)]));
  const server = require('node:http').createServer({ keepAliveTimeout: 120000 }, (request, response) => request.resume().on('end', () =>
    response.setHeader('content-type', 'text/xml').end(files[request.method === 'GET' ? '/wsdl' : request.url])));
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'));`;

/** The least that any client must do: drain the reply, and decode its base64. */
async function floor(url) {
  const [reply] = await once(post(url, { method: 'POST' }).end(), 'response');
  const body = Buffer.concat(await reply.toArray());
  const middle = body.length >> 1;
  return Buffer.from(body.toString('latin1', body.lastIndexOf('>', middle) + 1, body.indexOf('<', middle)), 'base64');
}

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
  const folder = mkdtempSync(join(tmpdir(), 'wcm-replies-'));
  for (const [name, bytes] of Object.entries({ wsdl, rows500, rows5000, content }))
    writeFileSync(join(folder, name), bytes);
  const replies = await startProcess(process.execPath, ['-e', REPLY_SERVER], { cwd: folder });
  const { createClient } = await import('../../dist/client.mjs');
  const ours = (name) => createClient({ url: replies.url + name, user: 'a', password: 'b' });
  const theirs = (name) => createClientAsync(`${replies.url}?WSDL`, { disableCache: true }, replies.url + name);
  const [small, many, large] = ['rows500', 'rows5000', 'content'].map(ours);
  const [peerMany, peerLarge] = await Promise.all(['rows5000', 'content'].map(theirs));
  const sized = (length) => (result) => assert.equal(result.length, length);
  const only = (value) => (typeof value === 'string' ? value : only(value.$value ?? Object.values(value).at(-1)));

  const rows = await timed({
    ours: () => many.filter({ attributeKeys: ROW_KEYS }).then(sized(5000)),
    soap: () => peerMany.filterAsync({}),
    small: () => small.filter({ attributeKeys: ROW_KEYS }).then(sized(500)),
  });
  const [factor, growth] = [rows.soap / rows.ours, rows.ours / rows.small];
  const size = `${(rows5000.length / MB).toFixed(1)} MB`;
  report(
    `A call for 5,000 rows (${size})`,
    `${ms(rows.ours)}, soap ${ms(rows.soap)}, ${factor.toFixed(1)} times as fast`,
    '3',
    factor >= 3,
  );
  report('From 500 to 5,000 rows', `${growth.toFixed(1)} times as long`, 'linear, at most 15', growth <= 15);

  const bytes = await timed({
    ours: () => large.getContent({ oid: '1' }).then(sized(CONTENT_BYTES)),
    soap: () =>
      peerLarge.getContentAsync({}).then(([result]) => sized(CONTENT_BYTES)(Buffer.from(only(result), 'base64'))),
    floor: () => floor(`${replies.url}content`).then(sized(CONTENT_BYTES)),
  });
  const [ahead, over] = [bytes.soap / bytes.ours, bytes.ours / bytes.floor];
  report(
    'A call for 25 MB',
    `${ms(bytes.ours)}, soap ${ms(bytes.soap)}, ${ahead.toFixed(1)} times as fast`,
    '3',
    ahead >= 3,
  );
  report('The same, over the floor', `${ms(bytes.floor)}, ${over.toFixed(1)} times as long`, '2', over <= 2);
  await replies.close();
  rmSync(folder, { recursive: true });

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
