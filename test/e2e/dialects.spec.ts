import { test } from '../support/fixtures';
import { mainJob } from '../support/main-job';

for (const dialect of ['verbose', 'terse']) {
  test.describe(`the sandbox in its ${dialect} dialect`, () => {
    test.use({ sandboxOptions: { dialect, multiRefs: dialect === 'verbose' } });
    test('serves the main job', ({ pane, as }) => mainJob({ pane, wcm: as('editor'), host: 'Word' }));
  });
}
