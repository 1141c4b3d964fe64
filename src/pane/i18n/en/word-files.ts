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
};
