export const results = {
  subject: {
    title: '“{{title}}”',
    target: 'To “{{title}}”',
  },
  summary: {
    submitted: '{{count}} objects are submitted.',
    alreadySubmitted: '{{count}} objects were submitted already.',
    released: '{{count}} objects are released.',
    rejected: '{{count}} objects are rejected.',
    deleted: '{{count}} objects are deleted.',
    destroyed: '{{count}} objects are removed for good.',
    later_one: '{{count}} of them has a later release date.',
    later_other: '{{count}} of them have a later release date.',
  },
};
