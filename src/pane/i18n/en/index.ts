import { first } from './first';
import { later } from './later';

const sections: Record<string, object> = { ...first };
for (const [name, texts] of Object.entries(later)) sections[name] = { ...sections[name], ...texts };

export const en = sections as typeof first & typeof later;
