export const finding = {
  finding: {
    placeholder: 'Title, address or file name',
    within: 'Only in “{{topic}}”',
    more: 'Show more',
    moreFailed: 'The rest of the list could not be loaded.',
    wholePath: 'Show the whole path',
    onlyLive: 'Only pages and files that visitors can open are listed.',
    replace: 'Replace file',
    replaceIntro: 'The file that you choose becomes a new version of “{{title}}”. Visitors get it once it is released.',
  },
};
