import type { Methods } from '../call';
import { OBJECT_TYPES, WEBSITE } from '../website';

export const administrationMethods = {
  getObjectTypes: () => OBJECT_TYPES,
  getWebsiteNames: () => [WEBSITE],
  getVIPVersion: () => ({ versionString: '9.5.0 (sandbox)' }),
  logout: (call) => {
    call.logOut();
  },
} satisfies Partial<Methods>;
