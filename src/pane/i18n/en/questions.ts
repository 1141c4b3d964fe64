export const questions = {
  questions: {
    replaceDocument: {
      title: 'Replace this document?',
      text: 'This document is not empty. “{{title}}” will replace its content.',
      unsent: 'This document has edits to “{{title}}” that are not checked in.',
      copy: 'A recovery copy is kept under My work.',
      noCopy: 'No recovery copy can be kept. Save this document first, or use a new window.',
      blank: '“{{title}}” will be put into this blank document.',
      shared: 'This file is stored online. Everyone who shares it will see the new content at once.',
    },
    insertionLosses: {
      title: 'Word changed the document',
      text: 'Inserting “{{title}}” did not keep these as they are:',
      advice: 'Edit the intact file in a new window to keep everything.',
      stay: 'Go on here',
    },
    unchanged: {
      title: 'Nothing has changed',
      text: 'The content is the same as “{{title}}” on the server. Discard the check-out instead?',
    },
    waitingCheckIn: {
      title: 'Another check-in is waiting',
      file: 'The file “{{fileName}}” has been waiting in the outbox for “{{title}}” since {{when}}.',
      document: 'A document has been waiting in the outbox for “{{title}}” since {{when}}.',
      submits: 'The waiting check-in is to be submitted. If you replace it, this one is submitted instead.',
      advice: 'If you keep both, you are asked before one overwrites the other.',
    },
    newerCopy: {
      title: 'This browser has newer edits',
      text: 'A recovery copy of “{{title}}” from {{when}} has edits that never reached the server.',
    },
    lockLost: {
      title: 'Your check-out has ended',
      text: 'You no longer have “{{title}}” checked out, but nobody has changed its content. You can check it out again and check in your text.',
    },
    conflict: {
      title: 'Your text was not checked in',
      held: '{{who}} has had “{{title}}” checked out since {{when}}.',
      changed:
        '{{who}} changed “{{title}}” on {{when}}, so your copy is outdated. If you put yours on top, theirs stays in the version list.',
      unavailable: '“{{title}}” can’t be checked out now. {{who}} last acted on it on {{when}}.',
    },
    otherCheckOut: {
      title: 'Is this the right file?',
      text: '“{{fileName}}” looks like your download of “{{other}}”, not of “{{title}}”.',
    },
    oldWordType: {
      title: 'Take it on as .docx?',
      change:
        '“{{title}}” is a .doc object, and your file is a .docx. Its type and the ending of its file name change with this check-in.',
      successor:
        '“{{title}}” is a .doc object, and the server can’t change its type. Your .docx can become a new object beside it; links stay with the old one.',
    },
    otherKind: {
      title: 'Another kind of file',
      text: '“{{title}}” is a .{{from}} file, and yours is a .{{to}} file. Readers may not be able to open it. To keep the kind, cancel and save yours as .{{from}}.',
    },
    otherContent: {
      title: 'Is this the right content?',
      rewritten: 'Your document has kept almost none of the text of “{{title}}”.',
      lateInsertion:
        'Word did not confirm the insertion of “{{other}}”. This document may hold that content now, in place of “{{title}}”.',
      oldMark: 'This document lost its tie to “{{title}}” for a time, so it may hold other or older content.',
      mine: 'Your document begins',
      theirs: 'The server’s version begins',
      noText: 'No text',
    },
    earlierRelease: {
      title: 'Publish earlier than asked?',
      asked: '“{{title}}” is not meant to go live before {{when}}.',
      chosen: 'You chose {{when}}.',
      atOnce: 'Without a date, visitors get the text as soon as it is released.',
    },
    warnings: { title: 'Before you go on' },
  },
};
