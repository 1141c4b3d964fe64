import { comparison } from './comparison';
import { finding } from './finding';
import { outbox } from './outbox';
import { questions } from './questions';
import { redline } from './redline';
import { results } from './results';
import { warnings } from './warnings';

/** The texts that no view of the first screen has. */
export const later = { ...comparison, ...finding, ...outbox, ...questions, ...redline, ...results, ...warnings };
