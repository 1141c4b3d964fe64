import { expect, test } from '@playwright/test';
import { startSandbox } from '../../src/sandbox/server';
import { clientFor } from '../support/accounts';
import { startCommand } from '../support/command';
import { docx, textOf } from '../support/docx';
import { methodOf, serve } from '../support/http';
import { startNginx } from '../support/nginx';
import { Desk } from '../support/workplace';

const [EDITORS, ROUNDS] = [6, 8];

for (const signal of ['SIGTERM', 'SIGKILL']) {
  test(`with one of two replicas stopped by ${signal}, every check-in lands once`, async () => {
    const sandbox = await startSandbox({ licences: 100 });
    let checkIns = 0;
    // Each replica has its own way to the sandbox, so that the first can be stopped while it carries a check-in.
    const ways = await Promise.all(
      [0, 1].map((index) =>
        serve(async ({ method, url, headers: { authorization, cookie = '' } }, response, body) => {
          const reply = await fetch(new URL(url, sandbox.url), {
            method,
            headers: { authorization, cookie },
            body: body.length ? body : undefined,
          });
          if (methodOf(String(body)) === 'checkIn' && ++checkIns >= 10 && index === 0 && !replicas[0].child.killed)
            replicas[0].child.kill(signal);
          response.writeHead(reply.status, { 'Set-Cookie': reply.headers.getSetCookie() }).end(await reply.text());
        }),
      ),
    );
    const replicas = await Promise.all(
      ways.map(({ url }) => startCommand(['serve', '--port', '0', '--wcm', url + new URL(sandbox.url).pathname])),
    );
    const nginx = await startNginx(replicas);
    const admin = clientFor(sandbox.url, 'admin');
    const reported = [];
    const retried = (step) => step().catch((error) => (reported.push(error.problem), step()));
    try {
      await Promise.all(
        Array.from({ length: EDITORS }, async () => {
          const oid = await admin.create({
            objectData: { topic: '1', objectType: 'DOCX', title: 'Report' },
            content: docx('Start'),
          });
          const desk = new Desk(`${nginx.url}/soap`, 'editor');
          await retried(() => desk.checkOut(oid));
          for (let round = 0; round < ROUNDS; round++) {
            desk.word.type(`Edit ${round}`);
            await retried(() => desk.checkIn(oid, { remark: String(round), keepCheckOut: true }));
          }
          const remarks = (await admin.getLastLogEntries({ oid }))
            .filter(({ action }) => action === 'checkIn')
            .map(({ remark }) => Number(remark));
          expect([remarks.reverse(), textOf(await admin.getContent({ oid })), desk.questions]).toEqual([
            [...Array(ROUNDS).keys()],
            desk.word.text,
            [],
          ]);
          reported.push(...desk.notices.filter((code) => code === 'replyLost'));
        }),
      );
      expect(await replicas[0].exited).toEqual(signal === 'SIGTERM' ? [0, null] : [null, 'SIGKILL']);
      if (signal === 'SIGKILL') expect(reported).not.toEqual([]);
    } finally {
      nginx.close();
      await Promise.all([...replicas, ...ways, sandbox].map((server) => server.close()));
    }
  });
}
