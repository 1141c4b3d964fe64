import type { en } from '../en';
import { comparison } from './comparison';
import { desk } from './desk';
import { editing } from './editing';
import { errors } from './errors';
import { finding } from './finding';
import { inWord } from './in-word';
import { outbox } from './outbox';
import { questions } from './questions';
import { redline } from './redline';
import { results } from './results';
import { reviewing } from './reviewing';
import { start } from './start';
import { tasks } from './tasks';
import { views } from './views';
import { warnings } from './warnings';
import { wordFiles } from './word-files';

export const de: typeof en = {
  ...views,
  ...start,
  ...tasks,
  ...inWord,
  ...reviewing,
  ...comparison,
  ...desk,
  ...finding,
  ...redline,
  ...results,
  ...outbox,
  ...questions,
  ...editing,
  ...warnings,
  ...wordFiles,
  errors,
};
