import { editing } from './editing';
import { errors } from './errors';
import { tasks } from './tasks';
import { views } from './views';

export const en = { ...views, ...tasks, ...editing, errors };
