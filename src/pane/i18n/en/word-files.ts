export const wordFiles = {
  features: {
    text: 'Text',
    headersAndFooters: 'Headers and footers',
    notes: 'Footnotes and endnotes',
    comments: 'Comments',
    trackedChanges: 'Tracked changes',
    pictures: 'Pictures',
    tables: 'Tables',
    contentControls: 'Content controls',
    sections: 'Sections',
  },
  wordWarnings: {
    wordLosses: 'The server’s version has these, and the new version will lack them or have them changed: {{list}}.',
    editsUnread:
      'Word handed over only the main text. These stay as they are on the server, and any changes you made to them can’t be read: {{list}}.',
    partsLost: 'The new version will lack these parts of the server’s file: {{list}}.',
  },
};
