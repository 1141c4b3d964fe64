export const inWord = {
  update: {
    text: 'There is an update. Your document and what you have typed here stay when you reload.',
  },
  noOffice: {
    text: 'Word’s add-in library, office.js, could not be loaded, so the pane can’t reach your document. Check your connection, or ask your administrator to allow its address.',
    browser: 'Work with files in the browser',
  },
  selfCheck: {
    title: 'Check this Word',
    intro:
      'Puts samples into this blank document and reads them back. No server is asked. Close the document without saving afterwards.',
    start: 'Start',
    copy: 'Copy the report',
    report: 'Report',
    works: 'Works',
    loses: 'Loses',
    fails: 'Fails',
    skipped: 'Not tried',
    checks: {
      export: 'Reading the whole file',
      page: 'A web page’s round trip',
      document: 'A Word file’s round trip',
      unchanged: 'Telling that nothing changed',
      settings: 'Remembering the object',
      storage: 'Recovery copies and drafts',
      worker: 'Work in the background',
      policy: 'Content security policy',
    },
    styles: 'styles',
    settings: 'document settings',
    markup: 'the page’s markup',
  },
};
