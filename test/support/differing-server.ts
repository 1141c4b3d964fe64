import { WcmFault } from '../../src/wcm';

const mapRows = (result, change) => (Array.isArray(result) ? result.map(change) : change(result));
const onObjects = (wcm, change) => {
  for (const name of ['get', 'filter']) {
    const real = wcm[name];
    wcm[name] = async (...args) => mapRows(await real(...args), change);
  }
};

/** Each makes a client's server differ from our guesses in one way that the manual leaves open. */
export const DIFFERENCES = {
  'leaves modifiedBy alone': (wcm) =>
    onObjects(wcm, (row) =>
      row.modifiedBy || row.modifiedDate ? { ...row, modifiedBy: { name: 'admin' }, modifiedDate: new Date(0) } : row,
    ),
  'has an unknown action': (wcm) =>
    onObjects(wcm, (row) => ({
      ...row,
      possibleActions: row.possibleActions?.map((name) =>
        name === 'submit' || name === 'undoCheckOut' ? `${name}_TO_QA` : name,
      ),
    })),
  'gives no actions': (wcm) => onObjects(wcm, (row) => ({ ...row, possibleActions: null })),
  'rewrites content'(wcm) {
    const { checkIn } = wcm;
    wcm.checkIn = (args, options) =>
      checkIn({ ...args, content: Buffer.concat([args.content, Buffer.from('<!-- x -->')]) }, options);
  },
  'names files itself': (wcm) => onObjects(wcm, (row) => (row.pathname ? { ...row, pathname: '/4711.gif' } : row)),
  'keeps the administration to itself'(wcm) {
    for (const name of ['getObjectTypes', 'getAttributeSets', 'getObjectCategories', 'getUserProfiles'])
      wcm[name] = () => Promise.reject(new WcmFault('AccessDeniedException', ['Administrators only']));
  },
  'knows only release_at'(wcm) {
    const { filter } = wcm;
    wcm.filter = (args) =>
      JSON.stringify(args).includes('pending_release')
        ? Promise.reject(new WcmFault('AttributeException', ['No such state']))
        : filter(args);
  },
  'refuses to delete': (wcm) => (wcm.delete = () => Promise.reject(new WcmFault('AccessDeniedException', ['No']))),
};
