import type { Store } from '../../data/store';
import { housekeepingMethods } from '../../methods/housekeeping';
import { stagingMethods } from '../../methods/staging';
import { existing } from '../../users/access';
import { pdfFile } from '../files';
import { History } from '../history';
import type { Landmarks } from '../seed';
import { rentalTerms, repairOrder } from './letters';
import { htmlOf, languageOf, LEASING, OPEN_DAY, type Page, PAGES } from './pages';
import { cityPicture, parkPicture, workshopPicture } from './pictures';
import { homeFrame, siteFrame } from './templates';

const TWO_WEEKS = 14 * 24 * 3_600_000;
const QUIETLY = { emailInfo: null, dplWaitInfo: null };

interface Site {
  /** The OID of each folder in a page's path. */
  topics: Record<string, string>;
  template: string;
  pages: Map<Page, string>;
  terms: string;
}

/** Grows the sample website into a small company's, with work waiting for each role. */
export function addDemoSite(store: Store, now: Date, landmarks: Landmarks): void {
  const site = launch(new History(store, now, 360, 0.3), landmarks);
  const recently = new History(store, now, 170, 5.3);
  fillQueue(recently, site);
  leaveEditorWork(recently, site, now);
}

function addPage(history: History, { topics, template }: Pick<Site, 'topics' | 'template'>, page: Page): string {
  const [folder = '', name = ''] = page.path.split('/');
  const locale = { language: languageOf(page), country: null };
  return history.add(topics[folder] ?? null, 'HTML', page.title, name, Buffer.from(htmlOf(page)), { template, locale });
}

function launch(history: History, { root, products, press, system, standardPage, workshop }: Landmarks): Site {
  const service = history.add(root, 'TOPIC', 'Service', 'service', null);
  const de = history.add(root, 'TOPIC', 'Deutsch', 'de', null);
  const template = history.add(system, 'TEMPLATE', 'Site frame', 'frame.html', siteFrame());
  const home = history.add(system, 'TEMPLATE', 'Home page', 'home.html', homeFrame(), { template });
  const topics = { products, press, service, de };
  const pages = new Map(Object.values<Page>(PAGES).map((page) => [page, addPage(history, { topics, template }, page)]));
  const terms = history.add(service, 'DOCX', 'Rental terms', 'rental-terms.docx', rentalTerms(100));
  const checklist = pdfFile(
    'Inspection checklist',
    '1. Brakes and cables',
    '2. Tyres and spokes',
    '3. Steering and stand',
    '4. Lights and battery',
  );
  const files = [
    history.add(de, 'DOCX', 'Reparaturauftrag', 'reparaturauftrag.docx', repairOrder()),
    history.add(service, 'PDF', 'Inspection checklist', 'inspection.pdf', checklist),
    history.add(products, 'PNG', 'Cargo bike in town', 'city.png', cityPicture()),
    history.add(products, 'PNG', 'Cargo bike in the park', 'family.png', parkPicture(false)),
    history.add(products, 'PNG', 'Cargo bike with rain cover', 'rain-cover.png', parkPicture(true)),
  ];
  history.edit('editor', workshop, workshopPicture(), 'A drawing of the workshop');
  const all = [service, de, template, home, ...pages.values(), terms, ...files, workshop];
  history.step('admin', 'submitImmediately', all, 'The new website');
  history.step(
    'reviewer',
    'release',
    all.filter((oid) => oid !== template && oid !== home),
    'Approved',
  );
  history.step('admin', 'release', [template, home], 'Approved');
  // Set in place, so that the older pages get the new look and keep their versions.
  for (const [oid, frame] of [
    [root, home],
    [standardPage, template],
  ])
    for (const { attributes } of existing(history.as('admin'), oid).revisions) attributes.template = frame;
  return { topics, template, pages, terms };
}

/** Checks a page in with each old text replaced by the new one. */
function revise(
  history: History,
  site: Site,
  user: string,
  page: Page,
  remark: string,
  changes: Record<string, string>,
): string {
  const oid = site.pages.get(page) ?? '';
  const html = Object.entries(changes).reduce((text, [old, fresh]) => text.replace(old, fresh), htmlOf(page));
  history.edit(user, oid, Buffer.from(html), remark);
  return oid;
}

function fillQueue(history: History, site: Site): void {
  const submit = (user: string, page: Page, remark: string, changes: Record<string, string>): void =>
    history.step(user, 'submitImmediately', [revise(history, site, user, page, remark, changes)], remark);
  submit('editor', PAGES.city, 'Figures for the lighter frame', {
    '34 kg': '31 kg',
    '60 km': '75 km',
    'six weeks': '<strong>four weeks</strong>',
  });
  submit('editor2', PAGES.family, 'Shows the rain cover, and links to the test ride', {
    'family.png" alt="A red cargo bike in a park': 'rain-cover.png" alt="A red cargo bike with its rain cover',
    'catalogue</a>.': 'catalogue</a>, or <a href="../service/test-ride.html">book a test ride</a>.',
  });
  submit('editor2', PAGES.werkstatt, 'Abholservice ergänzt, Akkuverkauf gestrichen', {
    '\n  <li>Verkauf gebrauchter Akkus</li>': '',
    '</ul>': '</ul>\n<h2>Abholservice</h2>\n<p>Im Stadtgebiet holen wir Ihr Rad für 25 Euro ab.</p>',
  });
  history.edit(
    'editor',
    site.terms,
    rentalTerms(150, 'Helmets for children are free of charge.'),
    'Deposit and helmets',
  );
  history.step('editor', 'submitImmediately', [site.terms], 'A higher deposit, and free helmets');
  history.step('editor', 'submitImmediately', [addPage(history, site, LEASING)], 'A new page for business customers');
  const sale = site.pages.get(PAGES.sale) ?? '';
  housekeepingMethods.delete(history.as('editor'), { oids: [sale], remark: 'All five bikes are sold', ...QUIETLY });
}

function leaveEditorWork(history: History, site: Site, now: Date): void {
  const openDay = addPage(history, site, OPEN_DAY);
  const pendingReleaseDate = new Date(now.getTime() + TWO_WEEKS);
  pendingReleaseDate.setHours(9, 0, 0, 0);
  stagingMethods.submit(history.as('editor'), {
    oids: [openDay],
    pendingReleaseDate,
    remark: 'To appear with the newsletter',
    ...QUIETLY,
  });
  history.step('reviewer', 'release', [openDay], 'Approved');

  const testRide = revise(history, site, 'editor', PAGES.testRide, 'Test rides on Sundays', {
    'about an hour.': 'about an hour. You can now come on Sundays too.',
  });
  history.step('editor', 'submitImmediately', [testRide], 'Ready for review');
  history.step('reviewer', 'reject', [testRide], 'We are closed on Sundays. Did you mean Saturdays?');

  revise(history, site, 'editor', PAGES.accessories, 'Added the rain cover; its picture is still to come', {
    '</table>': '  <tr><td>Rain cover</td><td>180 euros</td></tr>\n</table>',
  });
}
