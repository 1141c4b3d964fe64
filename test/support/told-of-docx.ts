import { allChanges } from '../../src/formats';

const SIGNS = { added: '+', removed: '-' };

/** What a reviewer is told of two Word files: a line for each change, without the words that stayed as they were. */
export const toldOfDocx = (before: Uint8Array, after: Uint8Array) =>
  allChanges({ format: 'docx', bytes: before }, { format: 'docx', bytes: after }).map(
    ({ part, cell, about, kind, names = [], stretches }) =>
      [
        part,
        cell && `(${[cell.rowName ?? cell.row, cell.columnName ?? cell.column].filter(Boolean).join(', ')})`,
        about,
        kind,
        ...names,
        ...stretches.map(({ text, change, gained = [], lost = [] }) => {
          const marks = [...gained, ...lost.map((name) => `not ${name}`)].join();
          return (SIGNS[change] || marks) && `${SIGNS[change] ?? marks}[${text}]`;
        }),
      ]
        .filter(Boolean)
        .join(' '),
  );
