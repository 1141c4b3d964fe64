import type { Action, ReceivedArguments } from '../../wcm';
import { objectFor, topicOf } from '../users/access';
import { type Call, fault, type Methods } from '../call';
import { productionVersion } from '../objects/deployed';
import { storeContent } from '../objects/links';
import { type Receivers, sendMail } from '../objects/mail';
import { addRevision, head, log, restate, wasReleased, wasSubmitted } from '../objects/revisions';
import type { StoredObject } from '../data/site-data';

type StagingArguments = Pick<ReceivedArguments<'release'>, 'oids' | 'remark' | 'emailInfo'>;

/** Does one action to each object in the order given, logs it and sends the e-mail. */
export function stage(
  call: Call,
  action: Action,
  args: StagingArguments,
  receivers: Receivers,
  apply: (object: StoredObject) => void,
): void {
  const objects = args.oids.map((oid) => {
    const object = objectFor(call, oid, action);
    apply(object);
    log(call, object, action, args.remark);
    return object;
  });
  sendMail(call, args.emailInfo, objects, receivers);
}

function requireTopic(call: Call, object: StoredObject, done: 'submitted' | 'released'): void {
  const topic = topicOf(call, object);
  if (topic && !(done === 'submitted' ? wasSubmitted(topic) : wasReleased(topic))) {
    throw fault(
      'ActionNotPermittedException',
      `The topic '${head(topic).attributes.title}' must be ${done} before object '${object.oid}'.`,
    );
  }
}

export function submitObject(call: Call, object: StoredObject, date: Date | null): void {
  requireTopic(call, object, 'submitted');
  addRevision(call, object, 'minor', 'submitted').attributes.pendingReleaseDate = date;
}

export function releaseObject(
  call: Call,
  object: StoredObject,
  date = head(object).attributes.pendingReleaseDate,
): void {
  requireTopic(call, object, 'released');
  if (object.depublished) object.depublishedVersion ??= productionVersion(call, object);
  addRevision(
    call,
    object,
    'major',
    date && date > call.now ? 'pending_release' : 'released',
  ).attributes.pendingReleaseDate = date;
}

export function rejectObject(call: Call, object: StoredObject): void {
  const { attributes } = restate(call, object, 'rejected');
  if (call.quirks?.clearsDateAtRejection) attributes.pendingReleaseDate = null;
}

export const stagingMethods = {
  checkOut(call, { oid, remark }) {
    const object = objectFor(call, oid, 'checkOut');
    addRevision(call, object, 'micro', 'checked_out');
    log(call, object, 'checkOut', remark);
  },

  checkIn(call, { oid, content, keepCheckOut, remark }) {
    const object = objectFor(call, oid, 'checkIn');
    restate(call, object, 'edited').content = storeContent(call, head(object).attributes.objectType, content);
    log(call, object, 'checkIn', remark);
    if (keepCheckOut) addRevision(call, object, 'micro', 'checked_out');
  },

  undoCheckOut(call, { oids, remark }) {
    stage(call, 'undoCheckOut', { oids, remark, emailInfo: null }, 'editEMailReceivers', (object) =>
      object.revisions.pop(),
    );
  },

  submit(call, args) {
    stage(call, 'submit', args, 'QAEMailReceivers', (object) => {
      submitObject(call, object, args.pendingReleaseDate);
    });
  },

  submitImmediately(call, args) {
    stage(call, 'submit', args, 'QAEMailReceivers', (object) => {
      submitObject(call, object, null);
    });
  },

  release(call, args) {
    stage(call, 'release', args, 'releaseEMailReceivers', (object) => {
      releaseObject(call, object);
    });
  },

  directRelease(call, args) {
    stage(call, 'directRelease', args, 'releaseEMailReceivers', (object) => {
      const { micro } = head(object).version;
      releaseObject(call, object, args.pendingReleaseDate);
      if (call.quirks?.releaseKeepsMicro) head(object).version.micro = micro;
    });
  },

  reject(call, args) {
    stage(call, 'reject', args, 'editEMailReceivers', (object) => rejectObject(call, object));
  },
} satisfies Partial<Methods>;
