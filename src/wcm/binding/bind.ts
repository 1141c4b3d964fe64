import { scalarKind } from '../../soap/scalars';
import { type Field, itemTypeOf, type Schema } from '../../soap/schema';
import { MODEL, withoutNull } from '../schema/model';
import { OPEN_TYPES } from '../schema/open-types';
import { type BoundOperation, type BoundType, Dialect, type Placements } from './dialect';
import type { FieldNames } from './field-names';
import { type Fit, type Match, matchFields, plainName } from './match';
import { SHORT_FORMS } from './short-forms';

export interface BoundService {
  dialect: Dialect;
  /** By our type, then by our field. */
  matches: Map<string, Map<string, Match>>;
}

/** Types that servers are known to give as a plain name. */
const OFTEN_TEXT = new Set(['User', 'Key', 'Permission']);

/** Finds the model's types and operations in a server's own description. */
export function bindSchema(schema: Schema, fieldNames: FieldNames): BoundService {
  return new Binder(schema, fieldNames).bind();
}

function elementType(type: string): string {
  return withoutNull(type).replace(/(\[\])+$/, '');
}

function byPlainName(ours: Iterable<string>, theirs: Iterable<string>): Map<string, string> {
  const wireNames = new Map([...theirs].map((name) => [plainName(name), name]));
  return new Map(
    [...ours].flatMap((name) => {
      const wireName = wireNames.get(plainName(name));
      return wireName ? [[name, wireName]] : [];
    }),
  );
}

class Binder {
  /** Grows while it is walked: a type under another name is found by where it is used. */
  private readonly wireTypes: Map<string, string>;

  constructor(
    private readonly schema: Schema,
    private readonly fieldNames: FieldNames,
  ) {
    this.wireTypes = byPlainName(MODEL.types.keys(), schema.types.keys());
  }

  bind(): BoundService {
    const operations = new Map<string, BoundOperation>();
    for (const [name, wireName] of byPlainName(MODEL.operations.keys(), this.schema.operations.keys()))
      operations.set(name, { wireName, parameters: this.bindOperation(name, wireName) });
    const types = new Map<string, BoundType>();
    const matches = new Map<string, Map<string, Match>>();
    for (const [name, wireName] of this.wireTypes) {
      const ours = [...MODEL.fieldsOf(name).values()];
      const found = matchFields(ours, [...this.schema.fieldsOf(wireName).values()], {
        fit: (field, wire) => this.fit(field.type, wire.type),
        setting: (field) =>
          MODEL.lineage(name)
            .map((type) => this.fieldNames[`${type}.${field}`])
            .findLast((given) => given !== undefined),
        namesAreKnown: !(name in OPEN_TYPES),
      });
      matches.set(name, found);
      types.set(name, { wireName, fields: this.place(ours, found) });
    }
    return { dialect: new Dialect(this.schema, types, operations), matches };
  }

  private bindOperation(name: string, wireName: string): Placements {
    const [ours, theirs] = [MODEL.operations.get(name), this.schema.operations.get(wireName)];
    const [parameters, wireParameters] = [ours?.parameters ?? [], theirs?.parameters ?? []];
    if (ours?.result && theirs?.result) this.discover(ours.result, theirs.result);
    // Axis calls them in0, in1… for a class without debug information; then the manual's order holds.
    const inOrder =
      parameters.length === wireParameters.length &&
      parameters.every((field, index) => {
        const wire = wireParameters[index];
        return (
          wire &&
          this.fit(field.type, wire.type) !== 'none' &&
          parameters.every((other) => other === field || plainName(other.name) !== plainName(wire.name))
        );
      });
    const found = inOrder
      ? new Map(parameters.map((field, index) => [field.name, { wire: wireParameters[index] }]))
      : matchFields(parameters, wireParameters, { fit: (field, wire) => this.fit(field.type, wire.type) });
    return this.place(parameters, found);
  }

  private place(ours: Field[], found: Map<string, Match>): Placements {
    const placements: Placements = new Map();
    for (const { name, type } of ours) {
      const wire = found.get(name)?.wire;
      if (!wire) continue;
      placements.set(name, wire);
      this.discover(type, wire.type);
    }
    return placements;
  }

  private isUnclaimed(ours: string, theirs: string): boolean {
    return (
      MODEL.types.has(ours) &&
      !this.wireTypes.has(ours) &&
      this.schema.types.has(theirs) &&
      ![...this.wireTypes.values()].includes(theirs)
    );
  }

  private discover(type: string, wireType: string): void {
    const [ours, theirs] = [elementType(type), elementType(wireType)];
    if (this.isUnclaimed(ours, theirs)) this.wireTypes.set(ours, theirs);
  }

  private fit(written: string, theirs: string): Fit {
    const ours = withoutNull(written);
    const [item, wireItem] = [itemTypeOf(ours), itemTypeOf(theirs)];
    if (theirs === 'anyType' || ours === 'anyType') return 'convertible';
    if (item && wireItem) return this.fit(item, wireItem);
    if (item ?? wireItem) return 'none';
    const [kind, wireKind] = [scalarKind(ours), scalarKind(theirs)];
    if (kind && kind === wireKind) return 'exact';
    if (kind === 'date') return theirs === 'long' ? 'convertible' : wireKind === 'text' ? 'doubtful' : 'none';
    if (kind)
      return (kind === 'text' && wireKind !== 'date') || (kind === 'number' && wireKind === 'text')
        ? 'doubtful'
        : 'none';
    if (wireKind)
      return wireKind !== 'text' || !SHORT_FORMS[ours] ? 'none' : OFTEN_TEXT.has(ours) ? 'convertible' : 'doubtful';
    const lineage = this.schema.lineage(this.wireTypes.get(ours) ?? '');
    if (lineage.includes(theirs) || this.schema.lineage(theirs).includes(lineage.at(-1) ?? '')) return 'exact';
    return this.isUnclaimed(ours, theirs) ? 'convertible' : 'none';
  }
}
