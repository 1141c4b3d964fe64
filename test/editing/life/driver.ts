import { discard } from '../../../src/editing/check-out/discard';
import { restoreVersion } from '../../../src/editing/history/versions';
import { moveObject } from '../../../src/editing/organise/housekeeping';
import { changeProperties } from '../../../src/editing/organise/properties';
import { checkObject, wasNeverSubmitted } from '../../../src/editing/review/checks';
import { myDrafts, submittedByMe, toCorrect, toReview } from '../../../src/editing/review/queues';
import { planRelease } from '../../../src/editing/review/release-plan';
import { stageAll } from '../../../src/editing/review/staging';
import { submit } from '../../../src/editing/review/submit';
import { takeOffline } from '../../../src/editing/review/take-offline';
import { readPublication } from '../../../src/editing/server/publication';
import { myCheckOuts, readObjects } from '../../../src/editing/server/search';
import { effectOfRelease, statusOf } from '../../../src/editing/status/status';
import { Desk } from '../../support/workplace';
import { ENDPOINT } from './server';

const LISTS = {
  checkedOut: myCheckOuts,
  drafts: myDrafts,
  rejected: toCorrect,
  submitted: submittedByMe,
  review: toReview,
};

function asShown({ changes, properties = [] }) {
  const stretches = changes.flatMap((change) => change.stretches);
  const words = (kind) => stretches.flatMap(({ text, change }) => (change === kind && text.match(/word\d+/g)) || []);
  return {
    added: words('added'),
    removed: words('removed'),
    attributes: properties.filter(({ uncompared }) => !uncompared).map(({ key }) => key),
    fileDiffers: changes.some(({ about }) => about === 'unshown'),
  };
}

/** Calls the product as one user's pane does in a plain browser, and gives back what the pane would show. */
export class Pane {
  ticked = [];
  fileNames = new Map();

  constructor(user, fetch) {
    this.desk = new Desk(ENDPOINT, user, null, { fetch });
    this.desk.answers = { warnings: 'goOn', unchanged: 'checkIn', otherContent: 'checkIn', conflict: 'overwrite' };
    this.context = Object.assign(this.desk.context, { storage: new Map() });
  }

  /** The list that it gives fills with the titles and dates that the user was told of, if they agree. */
  answerEarlierRelease(agrees) {
    const agreed = [];
    this.desk.answers.earlierRelease = ({ objects }) => {
      if (agrees) agreed.push(...objects);
      return agrees ? 'publishEarlier' : 'keepDate';
    };
    return agreed;
  }

  takeQuestions = () => this.desk.questions.splice(0).map(({ kind }) => kind);
  open = (oid) => this.desk.look(oid);
  tick = async (oids) => (this.ticked = await readObjects(this.context, oids));
  takeTicked = () => this.ticked.splice(0);

  async checkOut(oid) {
    await this.open(oid);
    await this.desk.checkOut(oid, { asFile: true });
    this.fileNames.set(oid, this.desk.downloads.at(-1).name);
  }

  async unsubmittedLinks(objects) {
    const findings = await Promise.all(objects.map((object) => checkObject(this.context, object)));
    const oids = findings.flatMap(({ linked }) => linked.filter(wasNeverSubmitted)).map(({ oid }) => oid);
    return oids.filter((oid) => !objects.some((object) => object.oid === oid));
  }

  async checkIn(oid, bytes, submitting) {
    const object = await this.open(oid);
    await this.desk.checkIn(oid, {
      file: { name: this.fileNames.get(oid), bytes },
      submit: submitting && { remark: '', pendingReleaseDate: submitting.date },
      along: submitting?.along ? await this.unsubmittedLinks([object]) : [],
    });
  }

  async submit(seen, { date, along }) {
    const objects = seen.filter(({ actions }) => actions.includes('submit'));
    const rest = [{ remark: '', pendingReleaseDate: date }, along ? await this.unsubmittedLinks(objects) : []];
    if (objects.length === 1) await submit(this.context, objects[0], ...rest);
    else await stageAll(this.context, 'submit', objects, ...rest);
  }

  async openRelease(action, seen) {
    const fitting = seen.filter(({ actions }) => actions.includes(action));
    const plan = await planRelease(this.context, action, fitting);
    const shownOf = ({ publication, comparisons }) => [
      ...(publication.live ? [] : [{ isNew: true }]),
      ...comparisons.map(asShown),
    ];
    const objects = plan.map(({ object }) => object);
    const now = this.context.wcm.serverTime();
    const warnings = plan.flatMap(({ object, publication }) =>
      effectOfRelease({ object, now, publication }, object.releaseDate)
        .filter(({ code }) => action === 'release' && code === 'earlierThanAsked')
        .map(({ date }) => ({ oid: object.oid, asked: date, instead: object.releaseDate })),
    );
    return {
      warnings,
      shown: new Map(plan.map((planned) => [planned.object.oid, shownOf(planned)])),
      confirm: (pendingReleaseDate) => stageAll(this.context, action, objects, { remark: '', pendingReleaseDate }),
    };
  }

  async change(oid, key, value) {
    const from = (await this.context.wcm.get({ oid, attributeKeys: [key] }))[key] ?? '';
    await changeProperties(this.context, await this.open(oid), [{ key, kind: 'text', value, from }]);
  }

  discard = async (oid) => discard(this.context, await this.open(oid));
  reject = async (oid) => stageAll(this.context, 'reject', [await this.open(oid)], { remark: 'Not yet' });
  restore = async (oid, version) => restoreVersion(this.context, await this.open(oid), version, '');
  move = async (oid, topic) => moveObject(this.context, await this.open(oid), topic, '');
  takeOffline = async (oid) => takeOffline(this.context, await this.open(oid));

  async status(oid) {
    const object = await this.open(oid);
    const publication = await readPublication(this.context, object);
    const { live } = statusOf({ object, publication, now: this.context.wcm.serverTime() });
    const saying = (...codes) => live.filter(({ code }) => codes.includes(code));
    return {
      live: saying('live', 'liveUntilThen')[0]?.version,
      deploying: saying('deploying').at(-1)?.version,
      scheduled: saying('goesLiveOn', 'versionGoesLiveOn').map(({ version = object.version, date }) => [
        version,
        +date,
      ]),
    };
  }

  /** The list of My work that has the object. The one that its status names is looked at first. */
  async listWith(oid) {
    const { list } = statusOf({ object: await this.open(oid), now: this.context.wcm.serverTime() });
    for (const name of new Set([list ?? [], Object.keys(LISTS)].flat()))
      if ((await LISTS[name](this.context, 0)).objects.some((object) => object.oid === oid)) return name;
    return undefined;
  }
}
