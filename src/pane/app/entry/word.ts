import { connectToWord } from '../../../hosts/word/environment';
import { requestCommand } from '../../state/commands';
import { start } from '../start';

void connectToWord(requestCommand).then(start, () => start(undefined, true));
