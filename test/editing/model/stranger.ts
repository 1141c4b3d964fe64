import { WcmFault } from '../../../src/wcm';
import { withEdit } from './content';

const unlessRefused = (call) =>
  call.catch((error) => {
    if (!(error instanceof WcmFault)) throw error;
  });

/** What a second user does between two requests of the first, or before the first learns of a reply. */
export const STRANGER = {
  undoes: ({ admin }, oid) => unlessRefused(admin.undoCheckOut({ oids: [oid] })),
  submits: ({ admin }, oid) => unlessRefused(admin.submit({ oids: [oid] })),
  rejects: ({ admin }, oid) => unlessRefused(admin.reject({ oids: [oid] })),
  async takesOver(world, oid) {
    await STRANGER.undoes(world, oid);
    await STRANGER.rejects(world, oid);
    await world.admin.checkOut({ oid });
  },
  async edits(world, oid) {
    await STRANGER.takesOver(world, oid);
    await world.admin.checkIn({ oid, content: withEdit(world.content(oid), world.newEdit()), keepCheckOut: false });
  },
};
