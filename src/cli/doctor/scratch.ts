import { randomUUID } from 'node:crypto';
import { filters, isFault, type ObjectType, toState, type WcmClient } from '../../wcm';
import type { Finding } from './finding';

/** The objects of one trial. They are found again by their title, even if the reply to their creation was lost. */
export class Scratch {
  readonly name = `doctor-scratch-${randomUUID().slice(0, 8)}`;
  private readonly made = new Set<string>();

  constructor(
    private readonly wcm: WcmClient,
    private readonly topic: string,
  ) {}

  async create(objectType: ObjectType, suffix: string, content: Uint8Array): Promise<string> {
    const objectData = { topic: this.topic, objectType, title: this.name, deploymentHint: `${this.name}.${suffix}` };
    const oid = await this.wcm.create({ objectData, content, remark: 'A test of the Word add-in' });
    this.made.add(oid);
    return oid;
  }

  /** Undefined once it is gone. */
  private stateOf(oid: string): Promise<string | undefined> {
    return this.wcm.get({ oid, attributeKeys: ['objectState'] }).then(
      ({ objectState }) => toState(objectState.name) ?? objectState.name,
      (error: unknown) => (isFault(error, 'ObjectNotFoundException') ? undefined : 'unknown'),
    );
  }

  async remove(): Promise<Finding> {
    const { wcm, topic, name } = this;
    const found = await wcm.filter({ startOID: topic, filter: filters.equal('title', name) }).catch(() => []);
    const left: string[] = [];
    for (const oid of [...new Set([...this.made, ...found.map(({ objectId }) => objectId)])].reverse()) {
      const oids = [oid];
      if ((await this.stateOf(oid)) === 'checked_out') await wcm.undoCheckOut({ oids }).catch(() => undefined);
      await wcm.delete({ oids }).catch(() => undefined);
      if ((await this.stateOf(oid)) === 'deleted') await wcm.destroy({ oids }).catch(() => undefined);
      const state = await this.stateOf(oid);
      if (state) left.push(`OID ${oid}, “${name}”, state ${state}`);
    }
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
