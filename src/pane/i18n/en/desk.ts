export const desk = {
  desk: {
    label: 'Review of “{{title}}”',
    place: '{{position}} of {{total}}',
    placeOfMore: '{{position}} of more than {{total}}',
    skip: 'Skip',
    confirmKey: 'Ctrl+Enter',
    confirm: 'Confirm in the dialog',
    skipped: 'Skipped',
    submittedBy: 'From {{who}}, {{when}}',
    deletionBy: 'Deletion requested by {{who}}, {{when}}',
    deletion: '{{who}} wants to delete “{{title}}”. A confirmed deletion can’t be undone.',
    reason: 'A reason is required.',
    reasonHint: 'Tell the editor what to correct.',
    keepHint: 'Tell the editor why this should stay.',
    mark: 'Mark differences from {{version}}',
    marksHint: 'Only words and new pictures are marked. The list above has every change.',
  },
};
