import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/find-browser';
import { clientFor } from '../support/accounts';
import { startCommand } from '../support/command';
import { docx, withPadding } from '../support/docx';
import { FakeWord } from '../support/fake-word';
import { methodOf, serve } from '../support/http';
import { Pane } from '../support/pane';
import { MB, median, ms, report, shows } from './measure';
import { pageInPane } from './page-in-pane';

const LATENCY_MS = 100;
const PANE = { viewport: { width: 320, height: 720 }, locale: 'en-US' };

/** The longest chain of calls in which each starts after the one before it has ended. */
function inSequence(calls) {
  const depths = [];
  calls.forEach(
    ({ start }, index) => (depths[index] = 1 + Math.max(0, ...depths.filter((_, other) => calls[other].end <= start))),
  );
  return Math.max(...depths);
}

async function roundTrips(page, demo) {
  let calls = [];
  const slow = await serve(async ({ method, url, headers: { authorization, cookie = '' } }, response, body) => {
    const call = { method: methodOf(String(body)), start: performance.now(), end: Infinity };
    calls.push(call);
    const [reply] = await Promise.all([
      fetch(`${demo.url}soap${url.slice(1)}`, {
        method,
        headers: { authorization, 'x-wcm-session': cookie },
        body: body.length ? body : undefined,
      }),
      sleep(LATENCY_MS),
    ]);
    response
      .writeHead(reply.status, { 'Set-Cookie': reply.headers.get('x-wcm-session') ?? [] })
      .end(await reply.text());
    call.end = performance.now();
  });
  const gateway = await startCommand(['serve', '--wcm', slow.url, '--port', '0']);
  const pane = new Pane(page, gateway.url);
  const counted = async (act, text) => {
    await sleep(1500);
    calls = [];
    await act();
    await shows(page, text);
    return inSequence(calls.filter(({ end }) => end < Infinity));
  };
  const word = await pane.inWord();
  await pane.signIn();
  await pane.row('Products').click();
  const view = await counted(() => pane.row('Price list').click(), 'InternetSite › Products');
  const out = await counted(() => pane.button('Check out').click(), 'is checked out');
  word.type('More');
  await pane.button('Check in').click();
  await shows(page, 'What changed');
  const back = await counted(() => pane.confirm('Check in'), 'is checked in');
  await page.goto('about:blank');
  await Promise.all([gateway.close(), slow.close()]);
  report(
    'Round trips in sequence, until the result shows',
    `object view ${view}, check-out ${out}, check-in ${back}`,
    '1, 3, 3',
    view <= 1 && out <= 3 && back <= 3,
  );
}

async function largeCheckIn(page, demo, folder, host) {
  const wcm = clientFor(`${demo.url}soap`, 'editor');
  const oid = await wcm.create({ objectData: { topic: '1', objectType: 'DOCX', title: host }, content: docx('Small') });
  await wcm.logout();
  const pane = new Pane(page, demo.url);
  const word = host === 'Word' ? await pane.inWord(undefined, `?oid=${oid}`) : await pane.inBrowser(`?oid=${oid}`);
  await pane.signIn();
  await pane.checkOut();
  const large = withPadding(word?.parts.bytes() ?? docx('Large'), 50 * MB);
  if (word) word.parts = new FakeWord(large).parts;
  await pane.button('Check in').click();
  if (!word)
    await pane.dialog
      .locator('input[type=file]')
      .setInputFiles((writeFileSync(join(folder, 'large.docx'), large), join(folder, 'large.docx')));
  await page.evaluate(`window.seen = { longest: 0, progress: new Set() };
    new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (seen.longest = Math.max(seen.longest, duration)))).observe({ type: 'longtask' });
    setInterval(() => { const bar = document.querySelector('[role=status] [role=progressbar]'); if (bar) seen.progress.add(bar.ariaLabel + bar.ariaValueNow); }, 20);`);
  const start = performance.now();
  await pane.confirm('Check in');
  await shows(page, 'is checked in');
  const [longest, steps] = await page.evaluate('[seen.longest, seen.progress.size]');
  report(
    `A 50 MB check-in, ${host} host`,
    `${((performance.now() - start) / 1000).toFixed(1)} s, ${steps} states of progress, longest task ${longest ? ms(longest) : 'under 50 ms'}`,
    'progress moves, 200 ms',
    steps > 3 && longest <= 200,
  );
}

async function pages(page, demo, folder) {
  for (const [kilobytes, rounds] of [
    [100, 5],
    [10 * 1024, 1],
  ]) {
    const results = [];
    while (results.length < rounds) {
      const fresh = await page.context().browser().newPage(PANE);
      results.push(await pageInPane(fresh, demo.url, kilobytes, folder));
      await fresh.close();
    }
    const [out, preview, back, memory, longest] = ['out', 'preview', 'back', 'memory', 'longest'].map((key) =>
      median(results.map((result) => result[key])),
    );
    const peak = memory ? `, ${memory.toFixed(0)} MB resident` : '';
    report(
      `A page of ${kilobytes} KB in the pane`,
      `out ${ms(out)}, preview ${ms(preview)}, in ${ms(back)}${peak}, longest task ${ms(longest)}`,
      '200 ms for a task',
      longest <= 200,
    );
  }
}

export async function benchPane() {
  const size = Number(readFileSync('.cache/first-screen.txt', 'utf8')) / 1000;
  report('JavaScript of the first screen', `${size.toFixed(0)} KB gzipped`, '280', size <= 280);
  const folder = mkdtempSync(join(tmpdir(), 'wcm-bench-'));
  const [browser, demo] = await Promise.all([
    chromium.launch(launchOptions()),
    startCommand(['demo', '--port', '0', '--data', join(folder, 'data')]),
  ]);
  try {
    for (const measure of [
      roundTrips,
      pages,
      (page) => largeCheckIn(page, demo, folder, 'file'),
      (page) => largeCheckIn(page, demo, folder, 'Word'),
    ]) {
      const page = await browser.newPage(PANE);
      await measure(page, demo, folder);
      await page.close();
    }
  } finally {
    await Promise.all([browser.close(), demo.close()]);
    rmSync(folder, { recursive: true });
  }
}
