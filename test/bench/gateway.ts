import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Agent, request } from 'undici';
import { startCommand, startProcess } from '../support/command';
import { MB, median, ms, percentile, report } from './measure';

const [EDITORS, CALLS, PAUSE_MS, UPLOADS] = [200, 12, 500, 10];

// It only drains, in a process of its own: the gateway is what is measured.
const UPSTREAM = `const reply = Buffer.alloc(4000, 'x');
  const server = require('node:http').createServer({ keepAliveTimeout: 60000 }, (request, response) => request.resume().on('end', () => response.end(reply)));
  server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/'));`;

export async function benchGateway() {
  const upstream = await startProcess(process.execPath, ['-e', UPSTREAM]);
  const gateway = await startCommand(['serve', '--wcm', upstream.url, '--port', '0']);
  const dispatcher = new Agent();
  const upload = Buffer.alloc(Math.ceil((50 * MB * 4) / 3), 'A');
  let [errors, resident] = [0, 0];
  const post = async (url, body) => {
    const start = performance.now();
    const reply = await request(url, {
      dispatcher,
      method: 'POST',
      body,
      headers: { 'content-type': 'text/xml', authorization: 'Basic YTpi' },
    }).catch(() => undefined);
    if (reply?.statusCode !== 200 || (await reply.body.text()).length !== 4000) errors++;
    return performance.now() - start;
  };
  const editors = async (url, withUploads) => {
    const times = [];
    const editor = async (_, index) => {
      await sleep((index * PAUSE_MS) / EDITORS);
      for (let call = 0; call < CALLS; call++)
        await Promise.all([post(url, 'x'.repeat(1000)).then((time) => times.push(time)), sleep(PAUSE_MS)]);
    };
    await Promise.all([
      ...Array.from({ length: EDITORS }, editor),
      ...Array.from({ length: withUploads ? UPLOADS : 0 }, () => post(url, upload)),
    ]);
    return times;
  };
  const via = `${gateway.url}soap`;
  await editors(via, false);
  const [direct, forwarded] = [await editors(upstream.url, true), await editors(via, true)];
  const status =
    process.platform === 'linux'
      ? execFileSync('grep', ['VmHWM', `/proc/${gateway.child.pid}/status`])
      : execFileSync('ps', ['-o', 'rss=', '-p', String(gateway.child.pid)]);
  resident = Number(/\d+/.exec(String(status))[0]) / 1024;
  await Promise.all([dispatcher.close(), gateway.close(), upstream.close()]);
  const added = median(forwarded) - median(direct);
  const tail = `95th percentile ${ms(percentile(forwarded, 0.95))}, ${ms(percentile(direct, 0.95))} without it`;
  report(
    'Gateway, 200 editors and ten 50 MB uploads',
    `${errors} errors, ${ms(added)} added at the median (${tail}), ${resident.toFixed(0)} MB resident`,
    '0, 5 ms, 200 MB',
    errors === 0 && added < 5 && resident < 200,
  );
}
