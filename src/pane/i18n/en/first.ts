import { errors } from './errors';
import { reviewing } from './reviewing';
import { views } from './views';

/** The texts that load with the first screen. */
export const first = {
  ...views,
  ...reviewing,
  errors,
};
