export { type ChangesSince, changesSince } from '../history';
export { compare, type ContentChanges } from '../history/compare';
export { openRedline, type RedlineTexts } from '../history/redline';
export { lastRejection, threadOf } from '../history/thread';
export {
  listVersions,
  openCurrent,
  openVersion,
  propertiesOfRestore,
  readVersion,
  restoreVersion,
  type Side,
  type VersionInfo,
} from '../history/versions';
