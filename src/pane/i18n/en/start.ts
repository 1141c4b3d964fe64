export const start = {
  demo: {
    product: 'Edit your website’s pages and documents in Word, and have them reviewed before they go live.',
    choose: 'This is the sandbox, a practice server. Choose a role:',
    editor: { name: 'Try as an editor', job: 'Change a page and submit it' },
    reviewer: { name: 'Try as a reviewer', job: 'See what changed and release it' },
    admin: { name: 'Try as an administrator', job: 'Edit, release and manage everything' },
    accounts: 'Sample accounts',
  },
  start: {
    title: 'Change your website in three steps',
    find: 'Find the page',
    findText: 'Search for a page or document, or browse the topics.',
    edit: 'Edit in Word',
    editInWord: 'Checking out opens the text here in Word. Nobody else can change it meanwhile.',
    editAsFile: 'Checking out downloads a file to edit in Word. Nobody else can change the page meanwhile.',
    submit: 'Send for review',
    submitText: 'Check your changes in and submit them. Visitors see them once a reviewer has released them.',
    work: 'Reviews and unfinished work are under “{{tab}}”.',
    website: 'View the website',
    word: 'See it in Word',
    wordText:
      'In Word, this pane stands beside your document, with no files to download. Choose “Open WCM” on the Home tab. If the button is missing, ask your administrator for the add-in.',
    wordDemo:
      'In Word, this pane stands beside your document, with no files to download. On Windows or a Mac, stop the demo and run this in the project’s folder:',
  },
};
