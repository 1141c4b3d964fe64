import type { Call } from '../call';
import type { Attributes } from '../data/site-data';
import type { Store } from '../data/store';
import { addObject } from '../methods/managing';
import { stagingMethods } from '../methods/staging';
import { storeContent } from '../objects/links';

const HOUR = 3_600_000;

/** Acts out a website's past through the sandbox's own methods, so that its logs and versions are real. */
export class History {
  private clock: number;

  constructor(
    private readonly store: Store,
    now: Date,
    hoursAgo: number,
    private readonly hoursPerStep: number,
  ) {
    this.clock = now.getTime() - hoursAgo * HOUR;
  }

  as(name: string): Call {
    const { store } = this;
    const user = store.data.users.find((candidate) => candidate.name === name);
    if (!user) throw new Error(`There is no sample account ${name}.`);
    this.clock += this.hoursPerStep * HOUR;
    const now = new Date(this.clock);
    return { store, user, view: 'edit', now, pagesUrl: '', login: { user: name }, logOut: () => undefined };
  }

  add(
    topic: string | null,
    objectType: string,
    title: string,
    deploymentHint: string,
    bytes: Uint8Array | null,
    more: Partial<Attributes> = {},
  ): string {
    const call = this.as(['TOPIC', 'TEMPLATE', 'WORKFLOW'].includes(objectType) ? 'admin' : 'editor');
    const receivers = {
      QAEMailReceivers: ['reviewer@company.example'],
      editEMailReceivers: ['editor@company.example'],
    };
    const attributes = { ...receivers, ...more, topic, objectType, title, deploymentHint };
    return addObject(call, attributes, bytes && storeContent(call, objectType, bytes), 'create', null).oid;
  }

  edit(user: string, oid: string, content: Uint8Array, remark: string): void {
    stagingMethods.checkOut(this.as(user), { oid, remark: null, dplWaitInfo: null });
    stagingMethods.checkIn(this.as(user), { oid, content, keepCheckOut: false, remark, dplWaitInfo: null });
  }

  step(user: string, action: 'submitImmediately' | 'release' | 'reject', oids: string[], remark: string): void {
    stagingMethods[action](this.as(user), { oids, remark, emailInfo: null, dplWaitInfo: null });
  }
}
