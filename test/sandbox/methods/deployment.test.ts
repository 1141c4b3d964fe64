import { SAMPLE } from '../../support/accounts';
import {
  FUTURE,
  DENIED,
  NOT_PERMITTED,
  NOT_FOUND,
  editor,
  reviewer,
  admin,
  bytes,
  refused,
  hide,
  fetchPage,
  testEach,
} from './site';

const { template, catalogue, aboutUs, directions } = SAMPLE;

testEach({
  async depublishPage() {
    const args = { dplSystem: 'InternetSite_prod', oids: [catalogue] };
    await refused(editor.depublishPage(args), DENIED);
    const before = await fetchPage('prod/products/catalogue.pdf');
    await reviewer.depublishPage(args);
    expect([before.status, (await fetchPage('prod/products/catalogue.pdf')).status]).toEqual([200, 404]);
    await refused(editor.generatePage(args), NOT_PERMITTED);
  },
  async generatePage() {
    await admin.checkOut({ oid: template });
    await admin.checkIn({ oid: template, content: bytes('<body>Draft frame{VIPCONTENT}</body>') });
    const framed = async (useReleasedTemplate) => {
      await editor.generatePage({ dplSystem: 'InternetSite_edit', oids: [aboutUs], useReleasedTemplate });
      return (await (await fetchPage('edit/company/about.html')).text()).includes('Draft frame');
    };
    expect([await framed(true), await framed(false)]).toEqual([false, true]);
    await hide(aboutUs);
    await refused(framed(true), NOT_FOUND);
  },
  async getDeploymentJobs() {
    const jobs = () => editor.getDeploymentJobs({ dplSystem: 'InternetSite_prod', oid: directions });
    expect(await jobs()).toEqual([]);
    await editor.directRelease({ oids: [directions], pendingReleaseDate: FUTURE });
    expect(await jobs()).toMatchObject([{ objectId: directions }]);
  },
});
