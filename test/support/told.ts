const SIGNS = { added: '+', removed: '-', same: '' };

function stretchText({ text, change, gained = [], lost = [] }) {
  const notes = [...gained.map((name) => `now ${name}`), ...lost.map((name) => `no longer ${name}`)];
  return SIGNS[change] + text + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
}

/** Each change as one line. */
export const told = (changes) =>
  changes.map(({ about, reformatted, cell, stretches, kind, names = [], places = [], words = [], isInHead, how }) => {
    const where = cell && [
      [cell.row, cell.rowName],
      [cell.column, cell.columnName],
    ];
    return [
      where &&
        `[${where
          .map((pair) => pair.filter(Boolean).join(' '))
          .filter(Boolean)
          .join(', ')}]`,
      about ? `${about}:` : reformatted && 'format:',
      about === 'column' && how,
      stretches.map(stretchText).join('|'),
      kind,
      ...names,
      places.length > 0 &&
        `at ${places.map((place, at) => (words[at] ? `“${words[at]}” in ${place}` : place)).join('/')}`,
      isInHead && 'in the head',
    ]
      .filter(Boolean)
      .join(' ');
  });
