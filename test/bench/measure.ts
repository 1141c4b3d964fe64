export const MB = 1024 * 1024;

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
export const median = (values) => percentile(values, 0.5);

/** The median time in ms of each task. They take turns, so that a slow spell of the machine hits all alike. */
export async function timed(tasks, rounds = 7) {
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      globalThis.gc();
      const start = performance.now();
      await task();
      // The first round warms up.
      if (round > 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

export function report(work, measured, target, holds) {
  console.log(`${holds ? 'holds ' : 'MISSES'}  ${work}: ${measured} (target: ${target})`);
  if (!holds) process.exitCode = 1;
}

export const ms = (value) => `${value.toFixed(value < 20 ? 1 : 0)} ms`;

/** Waits for a text on the page, looking at each frame: Playwright's own waits pause for up to half a second. */
export const shows = (page, text) =>
  page.waitForFunction((wanted) => document.body.textContent.includes(wanted), text, { timeout: 300_000 });
