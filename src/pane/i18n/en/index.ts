import { comparison } from './comparison';
import { editing } from './editing';
import { errors } from './errors';
import { inWord } from './in-word';
import { redline } from './redline';
import { reviewing } from './reviewing';
import { tasks } from './tasks';
import { views } from './views';
import { wordFiles } from './word-files';

export const en = {
  ...views,
  ...tasks,
  ...inWord,
  ...reviewing,
  ...comparison,
  ...redline,
  ...editing,
  ...wordFiles,
  errors,
};
