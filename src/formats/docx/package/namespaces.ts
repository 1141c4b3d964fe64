export const WORD = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
export const RELATIONSHIP = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
export const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';

// Strict Open XML has the same elements in other namespaces.
export const WORD_NAMESPACES: readonly string[] = [WORD, 'http://purl.oclc.org/ooxml/wordprocessingml/main'];
export const RELATIONSHIP_NAMESPACES: readonly string[] = [
  RELATIONSHIP,
  'http://purl.oclc.org/ooxml/officeDocument/relationships',
];

export const WORD_CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
