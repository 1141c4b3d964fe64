import { strFromU8, unzipSync } from 'fflate';
import { sandboxDialect } from '../../../src/sandbox/dialect';
import { answer } from '../../../src/sandbox/dispatch';
import { asDeployed, removedFrom } from '../../../src/sandbox/objects/deployed';
import { pathOf } from '../../../src/sandbox/objects/links';
import { generatedPage } from '../../../src/sandbox/objects/pages';
import { isRelease, stateOf, visibleRevisions } from '../../../src/sandbox/objects/revisions';
import { messageText } from '../../../src/soap/http-body';
import { freshStore, OIDS, START } from './website';

export const ENDPOINT = 'http://sandbox.invalid/wcm/WebService/Port/InternetSite/edit';
const service = { dialect: sandboxDialect(), multiRefs: false, takeLicence() {} };
const VISITOR = { name: '', groups: [], roles: [] };

export const labelOf = ({ version: { major, minor, micro } }) => `${major}.${minor}.${micro}`;

export function wordsIn(bytes) {
  const files = strFromU8(bytes.subarray(0, 2)) === 'PK' ? Object.values(unzipSync(bytes)) : [bytes];
  return files.flatMap((file) => strFromU8(file).match(/word\d+/g) ?? []);
}

/** The sandbox without sockets, and what is true in it. */
export class Server {
  store = freshStore();
  now = START;

  constructor(readonly quirks) {}

  call(name, view) {
    const { store, quirks } = this;
    const user = store.data.users.find((candidate) => candidate.name === name) ?? VISITOR;
    return { store, quirks, user, view, now: new Date(this.now), pagesUrl: 'http://sandbox.invalid/pages' };
  }

  fetchAs =
    (user) =>
    async (url, { body }) => {
      const view = url.split('/').at(-1);
      if (!body || (view === 'prod' && this.quirks.noProductionView)) return new Response('', { status: 404 });
      const { status, parts } = answer(service, this.call(user, view), Buffer.from(body), undefined);
      const headers = { Date: new Date(this.now).toUTCString() };
      return new Response([...messageText(parts)].join(''), { status, headers });
    };

  /** The objects that users work on: no topics and no templates. */
  get oids() {
    return Object.keys(this.store.data.objects).filter((oid) => Number(oid) >= Number(OIDS.page));
  }

  object = (oid) => this.store.data.objects[oid];
  head = (oid) => this.object(oid).revisions.at(-1);
  state = (oid) => this.object(oid) && stateOf(this.head(oid), new Date(this.now));
  wholeOf = (oid) => this.object(oid)?.partOf ?? oid;
  releases = (oid) => this.object(oid).revisions.filter(isRelease);
  wordsOf = ({ content }) => wordsIn(this.store.readContent(content.hash));
  inProduction = (oid) => visibleRevisions(this.call('', 'prod'), this.object(oid)).at(-1);
  deployed = (oid) => visibleRevisions(asDeployed(this.call('', 'prod')), this.object(oid)).at(-1);
  isRemoved = (oid) => removedFrom(this.call('', 'prod'), this.object(oid)).length > 0;

  /** The releases that have not reached the page, and still may. */
  coming(oid) {
    const releases = this.releases(oid);
    return releases.slice(releases.indexOf(this.deployed(oid)) + 1);
  }

  /** When a release reaches the Production view. */
  dueAt = ({ modifiedDate, attributes }) => Math.max(modifiedDate, attributes.pendingReleaseDate ?? 0);

  /** The versions that will reach the Production view, with their times. */
  scheduled(oid) {
    const times = this.releases(oid).map((release) => [labelOf(release), this.dueAt(release)]);
    return times.filter(([, time], at) => time > this.now && times.slice(at + 1).every(([, later]) => later > time));
  }

  /** What a visitor gets, by OID. */
  visit() {
    const call = this.call('', 'prod');
    const pages = this.oids.flatMap((oid) => {
      const revision = this.deployed(oid);
      const path = revision && pathOf(asDeployed(call), this.object(oid));
      const page = path && generatedPage(call, path);
      if (!page) return [];
      const [, topic, deploymentHint] = path.split('/');
      const template = /frame\d+/.exec(strFromU8(page.bytes, true))?.[0];
      const attributes = { title: revision.attributes.title, topic, deploymentHint, template };
      return [[oid, { version: labelOf(revision), words: wordsIn(page.bytes), attributes }]];
    });
    return new Map(pages);
  }
}
