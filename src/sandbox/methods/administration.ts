import { fault, type Methods } from '../call';
import { hashPassword } from '../users/passwords';
import { findUser } from '../users/principals';
import { ATTRIBUTE_SETS, DEPLOYMENT_SYSTEMS, OBJECT_CATEGORIES, OBJECT_TYPES, WEBSITE } from '../data/website';

const RUN_LEVELS = [
  'Server not available',
  'Connections closed',
  'No users logged in',
  'No agents running',
  'Single user mode',
  'Server up',
  'Website inaccessible',
  'Configuring website',
  'Website read only',
  'Deployment complete',
  'Website up',
].map((description, level) => ({ level, description }));

function listed(sets: Record<string, Record<string, string>>): { name: string; attributeNames: string[] }[] {
  return Object.entries(sets).map(([name, attributes]) => ({ name, attributeNames: Object.keys(attributes) }));
}

export const administrationMethods = {
  getAttributeSets: () => listed(ATTRIBUTE_SETS),
  getObjectCategories: () => listed(OBJECT_CATEGORIES),
  getObjectTypes: () => OBJECT_TYPES,
  getWebsiteNames: () => [WEBSITE],
  getLanguages: () => [
    { language: 'en', country: 'US' },
    { language: 'de', country: 'DE' },
  ],
  getVIPVersion: () => ({ versionString: '9.5.0 (sandbox)' }),
  getRunlevel: ({ store }) => RUN_LEVELS[store.data.runlevel] ?? {},
  listAllRunlevels: () => RUN_LEVELS,

  getDeploymentSystems(_, { website }) {
    if (website !== WEBSITE) throw fault('ObjectNotFoundException', `There is no website '${website}'.`);
    return DEPLOYMENT_SYSTEMS;
  },

  changePassword(call, { newPassword }) {
    if (call.login.substituteFor) throw fault('AccessDeniedException', 'A substitute can’t change a password.');
    if (!newPassword) throw fault('VipApiException', 'The password must not be empty.');
    call.user.passwordHash = hashPassword(newPassword);
  },

  substituteLogin(call, { userName }) {
    const other = findUser(call, userName);
    if (!other || other.substitute !== call.login.user)
      throw fault('AccessDeniedException', `The user '${call.login.user}' is not the substitute of '${userName}'.`);
    call.login.substituteFor = other.name;
  },

  logout: (call) => call.logOut(),
} satisfies Partial<Methods>;
