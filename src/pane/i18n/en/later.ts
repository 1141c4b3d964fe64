import { comparison } from './comparison';
import { desk } from './desk';
import { dialogs } from './dialogs';
import { editing } from './editing';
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
import { wordFiles } from './word-files';

/** The texts that no view of the first screen has. A section may have its other keys in `first`. */
export const later = {
  ...comparison,
  ...desk,
  ...dialogs,
  ...editing,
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
  ...wordFiles,
};
