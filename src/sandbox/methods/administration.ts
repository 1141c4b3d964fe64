import { fault, type Methods } from '../call';
import { hashPassword } from '../passwords';
import { OBJECT_TYPES, WEBSITE } from '../website';

export const administrationMethods = {
  getObjectTypes: () => OBJECT_TYPES,
  getWebsiteNames: () => [WEBSITE],
  getVIPVersion: () => ({ versionString: '9.5.0 (sandbox)' }),
  changePassword(call, { newPassword }) {
    if (call.login.substituteFor) throw fault('AccessDeniedException', 'A substitute can’t change a password.');
    if (!newPassword) throw fault('VipApiException', 'The password must not be empty.');
    call.user.passwordHash = hashPassword(newPassword);
  },
  logout: (call) => {
    call.logOut();
  },
} satisfies Partial<Methods>;
