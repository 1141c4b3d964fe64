export const errors = {
  details: 'Details',
  retry: 'Try again',
  reload: 'Reload the pane',
  signInAgain: 'Sign in again',
  requestId: 'Request ID: {{id}}',
  unexpected: 'Something went wrong.',
  unsupported: 'This server does not offer that function.',
  tellAdministrator: 'Try again. If it fails again, send the details to your administrator.',
  tooManySignIns: 'Too many sign-ins have failed. Wait a few minutes.',
  transport: {
    'no-answer': 'The server did not answer. Check your connection and try again.',
    timeout: 'The server took too long to answer. Try again in a moment.',
    unauthorized: 'The user name or password is wrong.',
    refused: 'The request was turned away before it reached the WCM server. Send the details to your administrator.',
    'not-xml':
      'A web page or an incomplete reply came instead of the server’s answer. A proxy may be in the way. Try again in a moment.',
    'no-envelope': 'The answer is not from a WCM server. Ask your administrator to check the server’s address.',
    'no-body': 'The server sent an empty answer. Try again in a moment.',
    malformed: 'The server’s answer can’t be read. Send the details to your administrator.',
    'too-large': 'The content is too large. The limit is 100 MB, or less if your administrator has set it so.',
  },
  field: {
    date: 'Enter a complete date that exists, in the years 1971 to 9999.',
    number: 'This is not a number.',
    clear: 'Clear the field',
  },
  copyKept: 'A recovery copy is kept under My work.',
  openFormer: 'Open the former document',
  format: {
    emptyFile: 'The file is empty. Choose the file that you edited.',
    notDocx: 'The file is not a Word document (.docx). Choose one, or save the file as .docx first.',
    legacyOrEncrypted: 'The file is an old .doc file or has a password. Save it as .docx without a password.',
    corrupt: 'The file is damaged or incomplete. Open it in Word and save it again, or use another version.',
    unpacksTooLarge:
      'The file is too large when unpacked. The limits are 400 MB in all, 40 MB for one XML part and 10,000 parts.',
    doctype: 'The file holds XML with a DOCTYPE, which Word never writes. It is refused for safety.',
    tooDeep: 'The content is nested too deeply to be handled safely.',
    notForWord:
      'Word can’t hold this content: it is over 10 MB, or a table is too wide or too deeply nested. Choose “Check out as a file” under More.',
    wrongType: 'The file is not of this object’s type. Choose a file of the type that was checked out.',
  },
  editing: {
    tooLarge: '“{{title}}” is larger than the limit of {{limit}} MB.',
    heldByOther: '{{who}} has had “{{title}}” checked out since {{when}}. Wait for the check-in, or ask them.',
    notPossibleNow: 'The state of “{{title}}” or your rights don’t allow this now.',
    changedMeanwhile: '{{who}} changed “{{title}}” on {{when}}, so nothing was done. Look at it again first.',
    notQueued:
      'This browser could not store the check-in of “{{title}}”. Save your work, and check it in once the connection is back.',
    queuedContentGone:
      'This browser no longer has the content for “{{title}}”. Check it in again from your document or file.',
    notBound: 'This document belongs to no object. Check one out first.',
    otherObject: 'This file belongs to another object, “{{title}}”, so nothing was sent.',
    fileChanged: '“{{title}}” was saved again or moved after you chose it, so nothing was sent. Choose it again.',
    notPlainDocx: 'This is a .{{title}} file: a template, or a file with macros. Save it as .docx first.',
    exportEncrypted:
      'The document has a password or an encrypting label, so it can’t be read and nothing was sent. Remove the password under File > Info > Protect Document, then try again.',
    insertTimedOut:
      'Word did not answer within 30 seconds. The content may still appear in this document, but can’t be checked in from here. Open it in a new window instead.',
    otherServer: 'This document comes from another server. Detach it, or open it with that server’s add-in.',
    exportFailed: 'Word did not hand over the whole document, so nothing was sent. Save the document and try again.',
    insertFailed:
      'Word could not insert the content. Your document lost nothing. Try again, or use a new blank document.',
    insertDamaged:
      'Word failed while inserting the content. Your former document is safe: open it with the button below.',
    noRecoveryCopy:
      'There is no room for a recovery copy, so this document was not replaced. Delete old copies under My work, or use a new window.',
    openFailed: 'The file could not be opened. If a pop-up was blocked, allow it and try again.',
    notCarriedOut: 'The server shows no change.',
    outcomeUnknown:
      'It is not known whether the server carried out the action. Look at the object’s log before you try again.',
    checkInFailed: '“{{title}}” is not checked in. A check-out that you hold stays yours, and your text is unchanged.',
    checkInUnknown: 'It is not known whether “{{title}}” arrived. Trying again is safe: the pane looks first.',
    submitFailed: '“{{title}}” is checked in, but the submit did not go through. Trying again repeats only the submit.',
    propertiesFailed:
      '“{{title}}” is checked in, but its properties, or a step after them, did not go through. Trying again does only what is left.',
    notComparable: 'Content of this kind can’t be compared as text. Open both versions instead.',
    pictureRefused:
      'The new picture “{{title}}” could not become an object in this topic. Remove it, or ask for the right to create objects there.',
    pictureUnusable:
      'The website has no object type for the new picture “{{title}}”. Insert it as PNG, JPEG or GIF, or remove it.',
    noDocxType:
      'This website has no object type for .docx files, so no Word document can be created. Ask your administrator to add one.',
    partsFailed: '“{{title}}” is checked in, but still has its old parts. Trying again does only what is left.',
    noSuchType: 'This website has no object type for such content.',
    badAddress: '“{{title}}” is not an e-mail address.',
    badDate: '“{{title}}” holds no valid date. Correct it under Properties.',
    badNumber: '“{{title}}” holds no valid number. Correct it under Properties.',
    badWholeNumber: '“{{title}}” takes only whole numbers, up to {{limit}}.',
    noTitle: 'The title can’t be empty.',
    badFileName:
      '“{{title}}” can’t be a file name. Use up to 100 letters, digits, hyphens, underscores and dots, with no dot at either end.',
    fileNameTaken: 'The name “{{title}}” is already in use in this topic. Choose another.',
    noAddress: 'The server gives no address for “{{title}}” or for this document, so nothing was inserted.',
    noLiveAddress:
      'A link in a Word file needs the address at which visitors find “{{title}}”. That is not known, so nothing was inserted. Paste the address with Word’s own Link command, or ask your administrator to set the live site’s address (--live-url).',
    noDownloads: 'Word on this device can’t download files. Open this object in your browser.',
    notBlank: 'The check needs a new, blank document, because it replaces the content. Nothing was changed.',
  },
  advice: {
    AccessDeniedException: 'Ask your administrator for this right.',
    ActionNotPermittedException: 'Check the state of the object and of its topic.',
    AttributeException: 'Correct the entry and try again.',
    InvalidContextIdException: 'Sign in again. What you typed is kept.',
    InvalidObjectException: 'Someone changed the object at the same moment. Try again.',
    LicenseException: 'Try again when a licence is free, or ask your administrator.',
    LoginException: 'Check your user name and password.',
    MailException: 'Check the addresses, or go on without an e-mail.',
    ObjectInUseException: 'Wait until the object is checked in, or ask the person who has it.',
    ObjectNotFoundException: 'The object may have been deleted, or you may lack the right to read it.',
    RunlevelException: 'The server is under maintenance. Try again later.',
    VetoException: 'A rule on the server stopped this. Ask your administrator.',
    WorkflowException: 'Check the object’s workflow.',
  },
  notLoaded: 'This part of the pane could not be loaded. Check your connection.',
  signInEnded: 'Your sign-in is no longer valid. Sign in again; your work is kept.',
  noEndpoint:
    'The server answered that it has no service at this address (HTTP 404). Ask your administrator to check the endpoint.',
  serverError: 'The server answered with an error page (HTTP 500). Send the details to your administrator.',
};
