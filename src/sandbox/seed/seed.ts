import { existing } from '../users/access';
import type { Call } from '../call';
import { storeContent } from '../objects/links';
import { addObject } from '../methods/managing';
import { stagingMethods } from '../methods/staging';
import type { Attributes } from '../data/site-data';
import type { Store } from '../data/store';
import { READ_ONLY_ACL, ROOT_ACL, seedAccounts } from './accounts';
import { pdfFile, pngFile, webPage, wordFile } from './files';
import { TWO_STEP_REVIEW } from './review-workflow';

const HOUR = 3_600_000;

/** Builds the sample website through the sandbox's own methods, so that its logs and versions are real. */
export function seedWebsite(store: Store, now: Date): void {
  seedAccounts(store.data);
  let clock = now.getTime() - 500 * HOUR;
  const as = (name: string): Call => {
    const user = store.data.users.find((candidate) => candidate.name === name);
    if (!user) throw new Error(`There is no sample account ${name}.`);
    clock += 5.3 * HOUR;
    return {
      store,
      user,
      view: 'edit',
      now: new Date(clock),
      pagesUrl: '',
      login: { user: name },
      logOut: () => undefined,
    };
  };
  const add = (
    topic: string | null,
    objectType: string,
    title: string,
    deploymentHint: string,
    bytes: Uint8Array | null,
    more: Partial<Attributes> = {},
  ): string => {
    const call = as(['TOPIC', 'TEMPLATE', 'WORKFLOW'].includes(objectType) ? 'admin' : 'editor');
    const receivers = {
      QAEMailReceivers: ['reviewer@company.example'],
      editEMailReceivers: ['editor@company.example'],
    };
    const attributes = { ...receivers, ...more, topic, objectType, title, deploymentHint };
    return addObject(call, attributes, bytes && storeContent(call, objectType, bytes), 'create', null).oid;
  };
  const step = (
    user: string,
    action: 'submitImmediately' | 'release' | 'reject',
    oids: string[],
    remark: string,
  ): void => {
    stagingMethods[action](as(user), { oids, remark, emailInfo: null, dplWaitInfo: null });
  };

  const root = add(
    null,
    'TOPIC',
    'InternetSite',
    'home',
    webPage('Welcome', '<p>We build cargo bikes. See our <a href="products/price-list.docx">prices</a>.</p>'),
  );
  const products = add(root, 'TOPIC', 'Products', 'products', null);
  const press = add(root, 'TOPIC', 'Press', 'press', null);
  const company = add(root, 'TOPIC', 'Company', 'company', null);
  const system = add(root, 'TOPIC', 'Templates and workflows', 'system', null);
  const template = add(
    system,
    'TEMPLATE',
    'Standard page',
    'standard.html',
    Buffer.from('<html><head><meta name="generator" content="WCM sandbox"></head><body>{VIPCONTENT}</body></html>'),
  );
  const prices = add(
    products,
    'DOCX',
    'Price list',
    'price-list.docx',
    wordFile('# Price list', 'City cargo bike: 2,900 euros', 'Family cargo bike: 3,600 euros'),
    { department: 'Sales' },
  );
  const published = [
    add(products, 'PDF', 'Catalogue', 'catalogue.pdf', pdfFile('Cargo bike catalogue')),
    add(company, 'PNG', 'Workshop', 'workshop.png', pngFile(240, 80), { copyright: 'company.example' }),
    add(
      company,
      'HTML',
      'About us',
      'about.html',
      webPage(
        'About us',
        '<p class="lead">We have built <strong>cargo bikes</strong> in Cologne since 1998.</p>',
        '<p><img src="workshop.png" alt="Our workshop" width="240" height="80"></p>',
        '<!-- Keep the opening hours in step with the shop. -->',
        '<h2>Opening hours</h2>',
        '<ul>\n  <li>Monday to Friday, 9 to 18</li>\n  <li>Saturday, 10 to 14</li>\n</ul>',
        '<p>See the <a href="../products/catalogue.pdf">catalogue</a> or our <a href="https://partner.example/">partner shop</a>.</p>',
      ),
      { template },
    ),
  ];
  const notes = add(
    press,
    'DOCX',
    'Spring press release',
    'spring.docx',
    wordFile('# A lighter frame for spring', 'The new frame saves three kilograms.'),
  );
  add(press, 'DOCX', 'Annual report', 'annual-report.docx', null);
  const jobs = add(
    company,
    'DOCX',
    'Stellenangebot Zweiradmechanik',
    'stelle.docx',
    wordFile('# Zweiradmechanik (m/w/d)', 'Wir suchen Verstärkung für unsere Werkstatt in Köln.'),
  );
  add(products, 'PDF', 'Care instructions', 'care.pdf', pdfFile('Care instructions'));
  add(products, 'PDF', 'Warranty terms', 'warranty.pdf', pdfFile('Warranty terms'));
  add(
    company,
    'TEXT',
    'Directions',
    'directions.txt',
    Buffer.from('Take tram 4 to the harbour.\nThe workshop is behind the blue gate.\n'),
    { directRelease: true },
  );

  const workflow = add(
    system,
    'WORKFLOW',
    'Two-step review',
    'review.json',
    Buffer.from(JSON.stringify(TWO_STEP_REVIEW, null, 2)),
  );

  existing(as('admin'), root).acl = ROOT_ACL;
  existing(as('admin'), system).acl = READ_ONLY_ACL;
  const live = [root, products, press, company, system, template, workflow, prices, ...published];
  step('admin', 'submitImmediately', live, 'Launch of the website');
  step('admin', 'release', live, 'Approved');
  stagingMethods.checkOut(as('editor'), { oid: prices, remark: null, dplWaitInfo: null });
  const content = wordFile(
    '# Price list',
    'City cargo bike: 2,950 euros',
    'Family cargo bike: 3,600 euros',
    'Rain cover: 180 euros',
  );
  stagingMethods.checkIn(as('editor'), {
    oid: prices,
    content,
    keepCheckOut: false,
    remark: 'Added the rain cover',
    dplWaitInfo: null,
  });
  step('editor', 'submitImmediately', [notes, jobs], 'Ready for review');
  step('reviewer', 'reject', [jobs], 'Bitte den Eintrittstermin ergänzen.');
}
