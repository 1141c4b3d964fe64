import { editing } from './editing';
import { errors } from './errors';
import { reviewing } from './reviewing';
import { views } from './views';
import { wordFiles } from './word-files';

/** The texts that load with the first screen. */
export const first = {
  ...views,
  ...reviewing,
  ...editing,
  ...wordFiles,
  errors,
};
