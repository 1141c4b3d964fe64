import type { redline as english } from '../en/redline';

export const redline: typeof english = {
  redline: {
    show: 'Word-Vergleich in neuem Dokument zeigen',
  },
};
