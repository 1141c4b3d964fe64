import { formatOfType, typeForNew } from '../../editing/server/content-format';
import type { ObjectType, WcmClient } from '../../wcm';
import { causeOf, type Finding, measured, TRIAL } from './finding';
import { type Bench, type Measurement, MEASUREMENTS, pageWith } from './measurements';
import { Scratch } from './scratch';

export interface Trial {
  wcm: WcmClient;
  user: string;
  topic: string;
  types: ObjectType[];
  /** How many logins the server has started so far. */
  logins: () => number;
  /** Is told the title of the scratch objects before the first is made. */
  announce?: (title: string) => void;
  /** Ends the trial after the step that is under way. It still removes its objects. */
  signal?: AbortSignal;
}

export interface TrialResult {
  findings: Finding[];
  /** Each check that has no finding, and why. */
  notTried: string[];
}

/** One transparent pixel. */
const GIF = Buffer.from(
  '47494638396101000100800000000000ffffff21f90401000000002c00000000010001000002024401003b',
  'hex',
);
const TOPIC_REMEDY = 'Give --try-in a topic in which this user may create, edit and delete objects.';

const STOPPED: Finding = {
  check: TRIAL,
  status: 'failure',
  summary: 'It was stopped before its end.',
  remedy: 'Run it again, and let it finish.',
};

const namesOf = (measurements: Measurement[]): string => measurements.map(({ check }) => check).join(', ');
const stoppedBefore = (rest: Measurement[]): string => `${namesOf(rest)}: the trial was stopped`;

/** An object that a measurement needs could not be made. */
class Unavailable extends Error {}

/** Makes the object when it is first needed, and never tries a second time. */
function onDemand<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make().catch((error: unknown) => Promise.reject(new Unavailable(causeOf(error)))));
}

/** The first object is deleted at once. If it stays, it is the only one, and serves as the page. */
async function setUp({ wcm, user, topic, types, announce }: Trial, scratch: Scratch): Promise<Bench> {
  if ((await wcm.describe()).missingMethods.includes('delete'))
    throw new Unavailable('the server can’t delete objects, so none is made');
  const topicType = (await wcm.get({ oid: topic })).objectType;
  if (!topicType.topic) throw new Error(`OID ${topic} is not a topic.`);
  const pageType = typeForNew(types, 'page') ?? types.find((candidate) => formatOfType(candidate) === 'text');
  if (!pageType) throw new Error('The website has no object type for pages or text.');
  const withType = (start: string): ObjectType | undefined => types.find(({ mimeType }) => mimeType?.startsWith(start));
  announce?.(scratch.name);
  const newPage = (): Promise<string> => scratch.create(pageType, pageWith('', 'First'));
  const first = await newPage();
  const stays = (await scratch.remove(first)) !== undefined;
  const another = (type: ObjectType | undefined, content?: Uint8Array): Promise<string> =>
    stays || !type
      ? Promise.reject(
          new Error(
            stays ? 'a scratch object could not be deleted, so no more are made' : 'there is no type for pictures',
          ),
        )
      : scratch.create(type, content);
  const pictureType = withType('image/gif') ?? withType('image/');
  return {
    ...{ wcm, user, topic, title: scratch.name },
    page: onDemand(() => (stays ? Promise.resolve(first) : newPage())),
    picture: onDemand(async () => ({
      oid: await another(pictureType, GIF),
      fileName: scratch.fileNameFor(pictureType ?? pageType),
    })),
    subtopic: onDemand(() => another(topicType)),
  };
}

async function measure(bench: Bench, { check, isEssential, run }: Measurement, result: TrialResult): Promise<void> {
  try {
    result.findings.push(await run(bench, check));
  } catch (error) {
    if (error instanceof Unavailable) result.notTried.push(`${check}: ${error.message}`);
    else {
      const remedy = isEssential ? TOPIC_REMEDY : 'The other findings hold. Send us this report.';
      result.findings.push({
        check,
        status: isEssential ? 'failure' : 'warning',
        summary: `It failed: ${causeOf(error)}`,
        remedy,
      });
    }
  }
}

function licenceFinding(before: number, after: number): Finding {
  return after > 0 && after === Math.max(before, 1)
    ? measured('Licences', true, 'All writes used one login, and so one licence.')
    : measured(
        'Licences',
        false,
        'The writes did not keep one login, so each may hold a licence.',
        'See Cookies above.',
      );
}

/** Measures what the product assumes. It never submits or releases, and its findings hold no content. */
export async function tryOut(trial: Trial): Promise<TrialResult> {
  if (trial.signal?.aborted) return { findings: [STOPPED], notTried: [stoppedBefore(MEASUREMENTS)] };
  const scratch = new Scratch(trial.wcm, trial.topic);
  const result: TrialResult = { findings: [], notTried: [] };
  const loginsBefore = trial.logins();
  try {
    const bench = await setUp(trial, scratch);
    for (const [index, measurement] of MEASUREMENTS.entries()) {
      if (trial.signal?.aborted) {
        result.findings.push(STOPPED);
        result.notTried.push(stoppedBefore(MEASUREMENTS.slice(index)));
        break;
      }
      await measure(bench, measurement, result);
    }
    result.findings.push(licenceFinding(loginsBefore, trial.logins()));
  } catch (error) {
    const isRefused = error instanceof Unavailable;
    const summary = isRefused ? `Nothing was measured: ${error.message}.` : causeOf(error);
    const remedy = isRefused ? 'See the methods above.' : TOPIC_REMEDY;
    result.findings.push({ check: TRIAL, status: isRefused ? 'warning' : 'failure', summary, remedy });
    result.notTried.push(`${namesOf(MEASUREMENTS)}: the trial could not start`);
  }
  result.findings.push(await scratch.removeAll());
  return result;
}
