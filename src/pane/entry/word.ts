import { connectToWord } from '../../hosts/word/environment';
import { start } from '../start';

void connectToWord().then(start);
