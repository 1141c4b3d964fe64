import { first } from './first';
import { redline } from './redline';

export const en = { ...first, ...redline };
