import { existing } from '../users/access';
import type { Store } from '../data/store';
import { READ_ONLY_ACL, ROOT_ACL, seedAccounts } from './accounts';
import { pdfFile, pngFile, webPage, wordFile } from './files';
import { History } from './history';
import { TWO_STEP_REVIEW } from './review-workflow';

/** The objects that the demo's larger site builds on. */
export type Landmarks = Record<'root' | 'products' | 'press' | 'system' | 'standardPage' | 'workshop', string>;

/** Builds the small sample website. */
export function seedWebsite(store: Store, now: Date): Landmarks {
  seedAccounts(store.data);
  const history = new History(store, now, 500, 5.3);
  const root = history.add(
    null,
    'TOPIC',
    'InternetSite',
    'home',
    webPage('Welcome', '<p>We build cargo bikes. See our <a href="products/price-list.docx">prices</a>.</p>'),
  );
  const products = history.add(root, 'TOPIC', 'Products', 'products', null);
  const press = history.add(root, 'TOPIC', 'Press', 'press', null);
  const company = history.add(root, 'TOPIC', 'Company', 'company', null);
  const system = history.add(root, 'TOPIC', 'Templates and workflows', 'system', null);
  const template = history.add(
    system,
    'TEMPLATE',
    'Standard page',
    'standard.html',
    Buffer.from('<html><head><meta name="generator" content="WCM sandbox"></head><body>{VIPCONTENT}</body></html>'),
  );
  const prices = history.add(
    products,
    'DOCX',
    'Price list',
    'price-list.docx',
    wordFile('# Price list', 'City cargo bike: 2,900 euros', 'Family cargo bike: 3,600 euros'),
    { department: 'Sales' },
  );
  const catalogue = history.add(products, 'PDF', 'Catalogue', 'catalogue.pdf', pdfFile('Cargo bike catalogue'));
  const workshop = history.add(company, 'PNG', 'Workshop', 'workshop.png', pngFile(240, 80), {
    copyright: 'company.example',
  });
  const about = history.add(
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
  );
  const notes = history.add(
    press,
    'DOCX',
    'Spring press release',
    'spring.docx',
    wordFile('# A lighter frame for spring', 'The new frame saves three kilograms.'),
  );
  history.add(press, 'DOCX', 'Annual report', 'annual-report.docx', null);
  const jobs = history.add(
    company,
    'DOCX',
    'Stellenangebot Zweiradmechanik',
    'stelle.docx',
    wordFile('# Zweiradmechanik (m/w/d)', 'Wir suchen Verstärkung für unsere Werkstatt in Köln.'),
  );
  history.add(products, 'PDF', 'Care instructions', 'care.pdf', pdfFile('Care instructions'));
  history.add(products, 'PDF', 'Warranty terms', 'warranty.pdf', pdfFile('Warranty terms'));
  history.add(
    company,
    'TEXT',
    'Directions',
    'directions.txt',
    Buffer.from('Take tram 4 to the harbour.\nThe workshop is behind the blue gate.\n'),
    { directRelease: true },
  );

  const workflow = history.add(
    system,
    'WORKFLOW',
    'Two-step review',
    'review.json',
    Buffer.from(JSON.stringify(TWO_STEP_REVIEW, null, 2)),
  );

  existing(history.as('admin'), root).acl = ROOT_ACL;
  existing(history.as('admin'), system).acl = READ_ONLY_ACL;
  const live = [root, products, press, company, system, template, workflow, prices, catalogue, workshop, about];
  history.step('admin', 'submitImmediately', live, 'Launch of the website');
  history.step('admin', 'release', live, 'Approved');
  const content = wordFile(
    '# Price list',
    'City cargo bike: 2,950 euros',
    'Family cargo bike: 3,600 euros',
    'Rain cover: 180 euros',
  );
  history.edit('editor', prices, content, 'Added the rain cover');
  history.step('editor', 'submitImmediately', [notes, jobs], 'Ready for review');
  history.step('reviewer', 'reject', [jobs], 'Bitte den Eintrittstermin ergänzen.');
  return { root, products, press, system, standardPage: template, workshop };
}
