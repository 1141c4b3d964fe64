import { editing } from './editing';
import { errors } from './errors';
import { inWord } from './in-word';
import { reviewing } from './reviewing';
import { tasks } from './tasks';
import { views } from './views';
import { wordFiles } from './word-files';

/** The texts that load with the first screen. */
export const first = {
  ...views,
  ...tasks,
  ...inWord,
  ...reviewing,
  ...editing,
  ...wordFiles,
  errors,
};
