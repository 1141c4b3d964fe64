import type { PropertyChange } from '../../../editing/entry/organise';
import type { Shown } from './differences';
import { UNREADABLE } from '../forms/unreadable';
import { formatDate, languageName, t } from '../../i18n';
import { propertyLabel } from '../../state/property-draft';

const RIGHTS = ['cr', 'c', 'd', 'r', 'rp', 'rl', 't', 'w', 'wm'] as const;

/** The access rights of one version that the other doesn't have. */
function rightsInWords(lines: string, otherLines: string): string {
  const others = new Set(['', ...otherLines.split('\n')]);
  return lines
    .split('\n')
    .filter((line) => !others.has(line))
    .map((line) => {
      const [who, rule = ''] = line.split('\t');
      const known = RIGHTS.find((it) => it === rule.slice(1));
      const right = known ? t(`properties.rights.${known}`) : rule.slice(1);
      return t(rule.startsWith('+') ? 'properties.granted' : 'properties.denied', { who, right });
    })
    .join('\n');
}

function inWords({ key, kind }: PropertyChange, text: string, other: string): string {
  if (text === '') return '';
  if (key === 'ACL') return rightsInWords(text, other);
  if (text === UNREADABLE && /^(date|number|int|long)$/.test(kind)) return t('properties.unreadable');
  if (kind === 'date' && !Number.isNaN(Date.parse(text))) return formatDate(new Date(text));
  if (kind === 'boolean') return t(text === 'true' ? 'properties.yes' : 'properties.no');
  if (kind === 'template') return `OID ${text}`;
  return kind === 'locale' ? languageName(text) : text.replaceAll('\n', ', ');
}

function asDifference(change: PropertyChange): Shown {
  const { key, from, value } = change;
  const [before, after] = [inWords(change, from, value), inWords(change, value, from)];
  // Words can hide a difference, such as one of seconds.
  const looksSame = before === after;
  return {
    label: propertyLabel(key),
    reformatted: false,
    stretches: [
      { text: looksSame ? from : before, change: 'removed' } as const,
      { text: looksSame ? value : after, change: 'added' } as const,
    ].filter(({ text }) => text !== ''),
  };
}

export function asDifferences(changes: PropertyChange[]): Shown[] {
  const differences = changes.filter(({ uncompared }) => !uncompared).map(asDifference);
  const label = changes.flatMap(({ key, uncompared }) => (uncompared ? [propertyLabel(key)] : [])).join(', ');
  const stretches = [{ text: t('properties.uncompared'), change: 'same' } as const];
  return label === '' ? differences : [...differences, { label, reformatted: false, stretches }];
}
