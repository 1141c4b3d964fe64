export const editing = {
  steps: {
    asking: 'Asking the server…',
    locking: 'Checking out…',
    downloading: 'Downloading…',
    inserting: 'Opening the content…',
    reading: 'Reading the document…',
    uploading: 'Uploading…',
    submitting: 'Submitting…',
  },
  notices: {
    checkedOut: '“{{title}}” is checked out. Edit it here, then check it in.',
    downloaded: '“{{title}}” is checked out and downloaded. Edit the file, then check it in.',
    checkedIn: '“{{title}}” is checked in.',
    discarded: 'The check-out of “{{title}}” is discarded.',
    submitted: '“{{title}}” is submitted.',
  },
  questions: {
    replaceDocument: {
      title: 'Replace this document?',
      text: 'This document is not empty. “{{title}}” will replace its content.',
    },
  },
};
