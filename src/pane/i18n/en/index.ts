import { editing } from './editing';
import { errors } from './errors';
import { views } from './views';

export const en = { ...views, ...editing, errors };
