export const redline = {
  redline: {
    open: 'Open with tracked changes',
    download: 'Download with tracked changes',
    document: 'open document',
    fileName: 'Comparison of {{title}} ({{before}} to {{after}})',
    author: 'Comparison',
    title: 'Changes in “{{title}}”: {{before}} → {{after}}',
    legend:
      'For reading only, not for checking in. It leaves out layout, fonts, colours, pictures, charts, formulas, code and settings, and simplifies tables. Hidden text is shaded grey. Headers, footers, notes, comments and text boxes follow the text.',
    leftOut_one: 'One difference can’t be shown fully as a tracked change. A comment names it.',
    leftOut_other: '{{count}} differences can’t be shown fully as tracked changes. The comments name them.',
    changed: {
      link: 'A link was added, removed or changed.',
      picture: 'A picture was added, removed or changed.',
      style: 'A paragraph has another style.',
    },
    parts: {
      header: 'The headers begin here.',
      footer: 'The footers begin here.',
      note: 'The footnotes and endnotes begin here.',
      comment: 'The document’s own comments begin here.',
      textBox: 'The text boxes begin here.',
    },
  },
};
