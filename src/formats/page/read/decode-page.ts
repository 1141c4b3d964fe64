import { latin1Text } from '../../../xml/bytes';
import { SourceText } from '../../text/source-text';

export function decodePage(bytes: Uint8Array): SourceText {
  const head = latin1Text(bytes.subarray(0, 65_536)).replace(/<!--.*?(-->|$)/gs, '');
  return new SourceText(bytes, /<meta\s[^<>]*charset\s*=\s*["']?\s*([\w:.-]+)/i.exec(head)?.[1]);
}
