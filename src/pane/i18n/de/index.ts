import type { en } from '../en';
import { editing } from './editing';
import { errors } from './errors';
import { tasks } from './tasks';
import { views } from './views';

export const de: typeof en = { ...views, ...tasks, ...editing, errors };
