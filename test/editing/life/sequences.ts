import fc from 'fast-check';
import { STEPS } from './steps';
import { DAY, OIDS, START } from './website';
import { USERS, World } from './world';

const TARGETS = [...Object.keys(OIDS), 'part'];

const anyStep = fc.record({
  name: fc.constantFrom(...Object.entries(STEPS).flatMap(([name, [weight]]) => Array(weight).fill(name))),
  // Most steps stay with one object, so that it gets to its second lap.
  target: fc.oneof({ weight: 4, arbitrary: fc.constant('favourite') }, fc.constantFrom(...TARGETS)),
  editor: fc.constantFrom('editor', 'editor', 'editor2'),
  // The date field is left as it is, emptied, or set to a day after the start.
  day: fc.constantFrom(undefined, undefined, undefined, null, 2, 10, 10, 30),
  agrees: fc.boolean(),
  along: fc.boolean(),
  pick: fc.nat(5),
  ms: fc.constantFrom(120_000, DAY, 3 * DAY, 9 * DAY),
  onlooker: fc.constantFrom(...USERS),
  // How many of the next steps happen while a release dialog is open.
  interruptions: fc.constantFrom(0, 0, 0, 1, 3),
});
const sequence = fc.record({
  // Leaving steps out is what makes a failure readable, and shrinking each one as well takes minutes.
  steps: fc.array(fc.noShrink(anyStep), { maxLength: 40, size: 'max' }),
  favourite: fc.constantFrom(...Object.keys(OIDS)),
  skews: fc.tuple(...USERS.map(() => fc.constantFrom(0, 0, -5 * DAY, 5 * DAY, 40 * DAY))),
  quirks: fc.record({
    clearsDateAtRejection: fc.boolean(),
    yearOneForNoDate: fc.boolean(),
    noProductionView: fc.boolean(),
    releaseKeepsMicro: fc.boolean(),
    deploymentDelayMs: fc.constantFrom(0, 0, 60_000),
  }),
});

function targetOf({ name, target, pick }, favourite) {
  if (target !== 'favourite') return target;
  // A compound object's parts can go through review on their own.
  return favourite === 'compound' && /^(submit|release|reject)$/.test(name) && pick >= 3 ? 'part' : favourite;
}

function oidOf({ server }, target, { pick }) {
  const parts = server.oids.filter((oid) => server.wholeOf(oid) !== oid);
  return OIDS[target] ?? parts[pick % parts.length];
}

/** Takes the first of the steps off the list. One that makes no sense now is passed over. */
async function takeStep(world, steps, favourite) {
  const given = steps.shift();
  const [, makesSense, carryOut] = STEPS[given.name];
  const target = targetOf(given, favourite);
  const typed = given.day && new Date(START + given.day * DAY);
  const step = {
    ...given,
    oid: oidOf(world, target, given),
    // The form doesn't take a date that has passed.
    date: typed && typed <= world.server.now + 60_000 ? undefined : typed,
    async meanwhile() {
      for (let left = given.interruptions; left > 0 && steps.length > 0; left--)
        await takeStep(world, steps, favourite);
      if (given.interruptions > 0) world.story.push(`  confirms ${given.name}`);
    },
  };
  if (!makesSense(world, step)) return;
  const dated = /submit$|submitTicked|direct/i.test(step.name)
    ? ` by ${step.editor}, date ${step.date?.toISOString() ?? step.date}, agrees ${step.agrees}, along ${step.along}`
    : '';
  world.story.push(step.name === 'wait' ? `wait ${step.ms / DAY} days` : `${step.name} ${target} ${step.oid}${dated}`);
  await carryOut(world, step);
  if (step.name !== 'edit' && world.server.object(step.oid)) await world.inspect(step.oid, step.onlooker);
}

/** Gives the product the time of the computer in use, until the function that it returns is called. */
function useComputerClock(now) {
  const RealDate = Date;
  globalThis.Date = new Proxy(RealDate, {
    construct: (_, args) => (args.length > 0 ? new RealDate(...args) : new RealDate(now())),
    get: (_, key) => (key === 'now' ? now : RealDate[key]),
  });
  return () => (globalThis.Date = RealDate);
}

async function runSequence({ steps, favourite, skews, quirks }, met) {
  const world = new World(quirks, skews, met);
  const restoreClock = useComputerClock(() => world.server.now + world.skew);
  try {
    for (const left = [...steps]; left.length > 0;) await takeStep(world, left, favourite);
    world.story.push('the end');
    for (const oid of world.server.oids) if (world.judge.ownerOf(oid)) await world.inspect(oid, 'editor');
    world.wait(40 * DAY);
    await world.inspect(OIDS[favourite], 'editor2');
  } catch (cause) {
    const setting = JSON.stringify({ ...quirks, skewDays: skews.map((ms) => ms / DAY) });
    throw new Error([cause.message, setting, ...world.story].join('\n'), { cause });
  } finally {
    restoreClock();
  }
}

/** Runs random sequences of steps before the judge, and gives the situations that occurred in them. */
export async function runSequences(numRuns) {
  const met = new Set();
  const property = fc.asyncProperty(sequence, (given) => runSequence(given, met));
  const { failed, errorInstance, numRuns: done, seed } = await fc.check(property, { numRuns });
  if (failed) throw new Error(`Sequence ${done} of seed ${seed}: ${errorInstance.message}`, errorInstance);
  return met;
}
