import type { Definition } from '../data/workflow-definition';

export const TWO_STEP_REVIEW: Definition = {
  formatVersion: 1,
  description: 'A reviewer checks the content, then an administrator releases it.',
  activities: [
    { id: 'start', name: 'Start', type: 'Edit', principal: 'Editors', transitions: [{ name: 'Start', to: 'edit' }] },
    {
      id: 'edit',
      name: 'Writing',
      type: 'Edit',
      principal: 'Editors',
      transitions: [{ name: 'Send to review', to: 'review' }],
    },
    {
      id: 'review',
      name: 'Review',
      type: 'QA',
      principal: 'Reviewers',
      transitions: [
        { name: 'Approve', to: 'approval' },
        { name: 'Send back', to: 'edit' },
      ],
    },
    {
      id: 'approval',
      name: 'Final approval',
      type: 'QA',
      principal: 'Administrators',
      transitions: [{ name: 'Publish' }, { name: 'Send back', to: 'edit' }],
    },
  ],
};
