import { comparison } from './comparison';
import { desk } from './desk';
import { dialogs } from './dialogs';
import { finding } from './finding';
import { inWord } from './in-word';
import { lists } from './lists';
import { outbox } from './outbox';
import { questions } from './questions';
import { redline } from './redline';
import { results } from './results';
import { tasks } from './tasks';
import { start } from './start';
import { warnings } from './warnings';

/** The texts that no view of the first screen has. A section may have its other keys in `first`. */
export const later = {
  ...comparison,
  ...desk,
  ...dialogs,
  ...finding,
  ...inWord,
  ...lists,
  ...outbox,
  ...questions,
  ...redline,
  ...results,
  ...tasks,
  ...start,
  ...warnings,
};
