import { SAMPLE } from '../support/accounts';
import { expect, test } from '../support/fixtures';
import { becomes, region, stateOf } from '../support/looking';

test('an object goes through the two-step review, and another leaves it', async ({ pane, as }) => {
  await pane.inBrowser(`?oid=${SAMPLE.care}`);
  await pane.signIn();
  await pane.choose('More', 'Assign a workflow');
  await expect(pane.dialog).toContainText('A reviewer checks');
  await pane.confirm('Assign a workflow');
  await expect(pane.page.getByRole('group', { name: 'Workflow' })).toContainText('Writing');
  await expect(pane.button('Submit')).toHaveCount(0);
  for (const [user, transition] of [
    ['editor', 'Send to review'],
    ['reviewer', 'Approve'],
    ['admin', 'Publish'],
  ]) {
    await becomes(pane, user);
    await region(pane, 'My workflow tasks').getByText('Care instructions').click();
    await pane.act(transition);
    await expect(pane.status).toContainText('is forwarded');
  }
  expect(await stateOf(as('admin'), SAMPLE.care)).toBe('released');
  await as('editor').assignWorkflow({ oid: SAMPLE.warranty, workflowOid: SAMPLE.workflow, startTransition: 'Start' });
  await pane.open('Warranty terms');
  await pane.act('Remove workflow');
  await expect(pane.status).toContainText('has left its workflow');
});
