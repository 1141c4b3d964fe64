export const warnings = {
  dropped: {
    fonts: 'fonts and sizes',
    colours: 'colours',
    alignment: 'alignment',
    spacing: 'indents, tabs and empty lines',
    styles: 'Word’s own styles',
    pageBreaks: 'page and section breaks',
    headersAndFooters: 'headers and footers',
    notes: 'footnotes and endnotes',
    comments: 'comments',
    drawings: 'shapes, text boxes, symbols and formulas',
    pictureChanges: 'changes to a picture’s size, position or content',
    allFormatting: 'formatting, links and pictures',
  },
  findings: {
    content: 'The page would differ from your document at “{{text}}”.',
    formatting: '“{{text}}” would look different.',
    spelling: 'The source of “{{text}}” would be written anew.',
    code: 'Server-side code would be changed or leave its place: {{text}}',
    region: '“{{text}}” would land in another part of the page than your document shows.',
    doubledId: 'Two elements would have the id “{{text}}”.',
    emptyElement: 'An empty {{text}} would be left in the page.',
    misplacedTag: 'The page would have {{text}} where it does not belong.',
    anchor: 'The link target “{{text}}” would leave its place.',
    comment: 'A comment would leave its place: {{text}}',
  },
  warnings: {
    proofFailed:
      'This check-in would change more than you did. To change only what you mean to, edit the page as a file.',
    changedSincePreview: 'The document or the page has changed since the preview. This is what would be sent now.',
    hiddenTextLeftOut: 'Hidden text is left out: {{list}}',
    notUnderstood: 'These can’t be read, so the server’s version won’t get them: {{list}}',
    comments_one: 'The document has a comment, which readers will see.',
    comments_other: 'The document has {{count}} comments, which readers will see.',
    trackedChanges_one: 'The document has a tracked change, which readers will see.',
    trackedChanges_other: 'The document has {{count}} tracked changes, which readers will see.',
    insertionLosses:
      'These differed after Word inserted the file, and the new version will have them as they are here: {{list}}.',
    trackedChangesAccepted: 'Tracked changes count as accepted.',
    formattingDropped: 'The server’s version won’t get these: {{list}}.',
    placeholdersDeleted: 'You deleted these parts of the page: {{list}}. To keep one, cancel and undo in Word.',
    placeholdersUnknown: 'These placeholders are not from this page, and are left out: {{list}}.',
    placeholdersDamaged:
      'These placeholders are partly deleted, and the page keeps them: {{list}}. To remove one, delete all of it.',
    typedInPlaceholder:
      'Text inside a grey placeholder or a region’s name is left out: {{list}}. Type it beside that instead.',
    regionChosen: 'Check that this text goes into the right part of the page: {{list}}.',
    codeInAddress:
      'Code that you type or change in a link’s address becomes plain text, so these links won’t work: {{list}}. To change code, check the page out as a file.',
    linksRefused: 'These links are unsafe or lead to a local file, so only their text is written: {{list}}.',
    newPictures: 'These pictures become objects in the page’s topic: {{list}}.',
    encodingChanged: 'The file’s encoding lacks a character that you typed, so it becomes UTF-8.',
    linksToUnsubmitted: 'These linked objects were never submitted: {{list}}.',
    linksToUnreleased: 'These linked objects were never released: {{list}}.',
    linkedFromOthers: 'Other objects link to these: {{list}}.',
    unsentEdits: 'The open document has edits that are not checked in. They won’t be submitted.',
    needsUnsubmitted:
      'The server says that this needs an object that was never submitted, such as a template or a link’s target.',
    needsUnready: 'The server says that these need objects that are not submitted or released: {{list}}.',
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
