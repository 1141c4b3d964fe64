export { liveAddress } from '../server/addresses';
export { latestOf, readAskedDate } from '../server/asked-date';
export { loadTemplates, loadTopics, type Topic, type TopicIndex } from '../server/catalogues';
export { formatOfType, typeForFile, typeForNew, typesForNew, typesForTopic } from '../server/content-format';
export { templateOf } from '../server/create';
export { conditionsOf, type Criteria, insertableQuery, NO_CRITERIA, queryFor, SORTS } from '../server/criteria';
export { fromFieldText, toFieldText } from '../server/dates';
export { followingDeletions } from '../server/deleted-objects';
export { freeFileName, isFileName, type Naming, wantedFileName } from '../server/file-names';
export { isMe } from '../server/identity';
export { noteIn } from '../server/log-notes';
export { readObjectTypes } from '../server/object-types';
export { displayName, isOlderThan, type ObjectSummary, readObject, stampOf } from '../server/objects';
export { type Publication, readPublication } from '../server/publication';
export { isOutOfReach, needsSignIn } from '../server/reach';
export type { Release } from '../server/releases';
export {
  findPage,
  joinPages,
  myCheckOuts,
  type ObjectPage,
  type ObjectQuery,
  PAGE_SIZE,
  readObjects,
  readPageOf,
} from '../server/search';
export { requireWithinLimit, withContent } from '../server/server-copy';
export { CODE_MARK, type Viewable, viewableOf } from '../server/viewable';
