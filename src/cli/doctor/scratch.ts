import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { filters, isFault, type ObjectType, toState, type WcmClient, WcmFault } from '../../wcm';
import type { Finding } from './finding';

/** How long to wait for an object whose creation got no reply. */
const PATIENCE_MS = 60_000;
const LOOK_EVERY_MS = 1000;

/** The objects of one trial. They are found again by their title, even if the reply to their creation was lost. */
export class Scratch {
  readonly name = `doctor-scratch-${randomUUID().slice(0, 8)}`;
  private readonly made = new Set<string>();
  /** Creations without a reply, which the server may still be working on. */
  private unanswered = 0;

  constructor(
    private readonly wcm: WcmClient,
    private readonly topic: string,
  ) {}

  async create(objectType: ObjectType, content?: Uint8Array): Promise<string> {
    const deploymentHint = this.fileNameFor(objectType);
    const objectData = { topic: this.topic, objectType, title: this.name, deploymentHint };
    const oid = await this.wcm
      .create({ objectData, content, remark: 'A test of the Word add-in' })
      .catch((error: unknown) => {
        if (!(error instanceof WcmFault)) this.unanswered++;
        throw error;
      });
    this.made.add(oid);
    return oid;
  }

  fileNameFor({ defaultSuffix, topic }: ObjectType): string {
    return topic ? `${this.name}-topic` : `${this.name}.${defaultSuffix ?? 'html'}`;
  }

  /** Undefined once it is gone. */
  private stateOf(oid: string): Promise<string | undefined> {
    return this.wcm.get({ oid, attributeKeys: ['objectState'] }).then(
      ({ objectState }) => toState(objectState.name) ?? objectState.name,
      (error: unknown) => (isFault(error, 'ObjectNotFoundException') ? undefined : 'unknown'),
    );
  }

  /** Gives the state that it is left in, if it stays. */
  async remove(oid: string): Promise<string | undefined> {
    const { wcm } = this;
    const oids = [oid];
    if ((await this.stateOf(oid)) === 'checked_out') await wcm.undoCheckOut({ oids }).catch(() => undefined);
    await wcm.delete({ oids }).catch(() => undefined);
    if ((await this.stateOf(oid)) === 'deleted') await wcm.destroy({ oids }).catch(() => undefined);
    const state = await this.stateOf(oid);
    if (!state) this.made.delete(oid);
    return state;
  }

  private async findUnanswered(): Promise<void> {
    const until = Date.now() + PATIENCE_MS;
    while (this.unanswered > 0) {
      const filter = filters.equal('title', this.name);
      const rows = await this.wcm.filter({ startOID: this.topic, filter }).catch(() => []);
      const arrived = rows.filter(({ objectId }) => !this.made.has(objectId));
      for (const { objectId } of arrived) this.made.add(objectId);
      this.unanswered -= arrived.length;
      if (this.unanswered <= 0 || Date.now() >= until) return;
      await pause(LOOK_EVERY_MS);
    }
  }

  async removeAll(): Promise<Finding> {
    await this.findUnanswered();
    // A topic goes only once it is empty, so what stays is tried again.
    for (const oid of [...this.made]) await this.remove(oid);
    const left: string[] = [];
    for (const oid of [...this.made]) {
      const state = await this.remove(oid);
      if (state) left.push(`OID ${oid}, “${this.name}”, state ${state}`);
    }
    if (this.unanswered > 0) left.push(`“${this.name}” may yet appear: the server did not answer its creation`);
    const check = 'Scratch objects';
    if (left.length === 0) return { check, status: 'ok', summary: 'None is left.' };
    return {
      check,
      status: 'warning',
      summary: `${left.length} could not be removed.`,
      details: left,
      remedy: 'Delete and destroy them in the Content client.',
    };
  }
}
