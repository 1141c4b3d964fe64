import type { results as en } from '../en/results';

export const results: typeof en = {
  subject: {
    title: '„{{title}}“',
    target: 'Ziel: „{{title}}“',
  },
  summary: {
    submitted: '{{count}} Objekte wurden vorgelegt.',
    alreadySubmitted: '{{count}} Objekte waren bereits vorgelegt.',
    released: '{{count}} Objekte wurden freigegeben.',
    rejected: '{{count}} Objekte wurden abgelehnt.',
    deleted: '{{count}} Objekte wurden gelöscht.',
    destroyed: '{{count}} Objekte wurden endgültig gelöscht.',
    later_one: '{{count}} davon hat ein späteres Freigabedatum.',
    later_other: '{{count}} davon haben ein späteres Freigabedatum.',
  },
};
