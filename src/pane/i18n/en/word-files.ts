export const wordFiles = {
  features: {
    text: 'Text',
    headersAndFooters: 'Headers and footers',
    notes: 'Footnotes and endnotes',
    comments: 'Comments',
    trackedChanges: 'Tracked changes',
    pictures: 'Pictures',
    workbooks: 'Embedded Excel workbooks',
    variables: 'Document variables',
    buildingBlocks: 'Building blocks',
    sources: 'Sources for citations',
    pageSetup: 'Paper size or margins',
    tables: 'Tables',
    contentControls: 'Content controls',
    sections: 'Sections',
    lists: 'Lists and numbering',
    properties: 'Document properties',
    settings: 'Document settings',
    styles: 'Styles',
    theme: 'Theme',
    restriction: 'Editing restriction',
    label: 'Sensitivity label',
    customXml: 'Custom XML data',
    macros: 'Macros',
    signatures: 'Digital signatures',
  },
  newWindows: {
    leftovers:
      'This document has data that Word would mix with the file’s: {{list}}. A new window keeps the two apart.',
    on: 'Always open Word files in a new window',
    off: 'Open Word files in this window again',
  },
  wordWarnings: {
    editsUnclear:
      'These differ from the server’s version, and it is not known whether you changed them. They stay as they are on the server: {{list}}.',
    wordLosses: 'The server’s version has these, and the new version will lack them or have them changed: {{list}}.',
    editsUnread:
      'Word handed over only the main text. These stay as they are on the server, and any changes you made to them can’t be read: {{list}}.',
    formerData:
      'These parts come from the document that was open before, and have changed since. They will be stored too: {{list}}.',
    partsLost: 'The new version will lack these parts of the server’s file: {{list}}.',
  },
};
