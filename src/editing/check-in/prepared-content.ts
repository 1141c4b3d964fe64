import type { NewPicture } from '../../formats/page/pictures';
import type { Warning } from '../messages';

/** The editor's copy in the form in which the server gets it. */
export interface PreparedContent {
  content: Uint8Array;
  /** Whether it says the same as the server's content. */
  sameAsServer: boolean;
  warnings: Warning[];
  /** These must become objects before the content refers to them. */
  newPictures?: NewPicture[];
}
