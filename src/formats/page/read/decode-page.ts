import { latin1Text } from '../../../xml/bytes';
import { isAscii, isKnownEncoding, SourceText } from '../../text/source-text';
import { type BookmarkVersion, LATEST_VERSION } from '../markup/server-code';

const LABEL = String.raw`\s*=\s*["']?\s*([\w:.-]+)`;
const JSP_PAGE = String.raw`(?:<%@\s*(?:page|tag)|<jsp:directive\.page)\s[^>]*?`;

/** The first that a page has counts. A JSP engine reads the file before any browser does. */
const DECLARATIONS = [
  `${JSP_PAGE}pageEncoding${LABEL}`,
  `${JSP_PAGE}charset${LABEL}`,
  String.raw`<meta\s(?:[^<>"']|"[^"<>]*"|'[^'<>]*')*?charset${LABEL}`,
  String.raw`<meta\s(?=[^<>]*http-equiv)[^<>]*charset${LABEL}`,
  String.raw`^\s*<\?xml\s[^>]*encoding${LABEL}`,
].map((pattern) => new RegExp(pattern, 'i'));

export function decodePage(bytes: Uint8Array, version: BookmarkVersion = LATEST_VERSION): SourceText {
  const head = latin1Text(bytes.subarray(0, 65_536)).replace(/<!--.*?(-->|$)|<%--.*?--%>/gs, '');
  const declared = DECLARATIONS.map((pattern) => pattern.exec(head)?.[1]).find(isKnownEncoding);
  // A page that declares nothing gets its encoding from its template, so only ASCII is safe in it.
  const source = new SourceText(bytes, declared ?? (isAscii(bytes) ? 'us-ascii' : undefined));
  if (version > 1) return source;
  // The first version knew only the meta tag, and its documents have the text as it read it.
  const asShown = new SourceText(
    bytes,
    new RegExp(String.raw`<meta\s[^<>]*charset${LABEL}`, 'i').exec(head)?.[1],
    true,
  );
  return asShown.text === source.text ? source : asShown;
}
