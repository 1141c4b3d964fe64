import { HEIGHT, WIDTH } from './pictures';

export interface Page {
  title: string;
  /** From the website's root. */
  path: string;
  body: string[];
}

export function picture(address: string, alt: string): string {
  return `<p><img src="${address}" alt="${alt}" width="${WIDTH}" height="${HEIGHT}"></p>`;
}

function table(head: string[], ...rows: string[][]): string {
  const row = (tag: string, cells: string[]): string =>
    `  <tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
  return ['<table>', row('th', head), ...rows.map((cells) => row('td', cells)), '</table>'].join('\n');
}

function list(tag: 'ul' | 'ol', ...items: string[]): string {
  return [`<${tag}>`, ...items.map((item) => `  <li>${item}</li>`), `</${tag}>`].join('\n');
}

export function languageOf({ path }: Page): string {
  return path.startsWith('de/') ? 'de' : 'en';
}

export function htmlOf(page: Page): string {
  return `<!DOCTYPE html>
<html lang="${languageOf(page)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}</title>
<style>table { border-collapse: collapse; } th, td { padding: 6px 12px; border: 1px solid #c5d3d6; text-align: left; }</style>
</head>
<body>
<h1>${page.title}</h1>
${page.body.join('\n')}
</body>
</html>
`;
}

/** The pages that went live together, as they were then. */
export const PAGES = {
  bikes: {
    title: 'Our cargo bikes',
    path: 'products/bikes.html',
    body: [
      '<p class="lead">Two models, both welded, painted and assembled in our own workshop.</p>',
      picture('city.png', 'A cargo bike in front of town houses'),
      table(
        ['Model', 'Made for', 'Load'],
        ['<a href="city.html">City</a>', 'Shopping and deliveries', '80 kg'],
        ['<a href="family.html">Family</a>', 'Two children and their bags', '100 kg'],
      ),
      '<p>See also the <a href="accessories.html">accessories</a> and the <a href="price-list.docx">price list</a>.</p>',
    ],
  },
  city: {
    title: 'City cargo bike',
    path: 'products/city.html',
    body: [
      '<p class="lead">As narrow as an ordinary bike, with room for a week’s shopping.</p>',
      picture('city.png', 'A cargo bike in front of town houses'),
      '<h2>Facts and figures</h2>',
      table(['Feature', 'City'], ['Weight', '34 kg'], ['Load', '80 kg'], ['Range', '60 km']),
      '<p>We deliver within six weeks. <a href="../service/test-ride.html">Book a test ride</a>.</p>',
    ],
  },
  family: {
    title: 'Family cargo bike',
    path: 'products/family.html',
    body: [
      '<p class="lead">Two children ride in front, where you can see them.</p>',
      picture('family.png', 'A red cargo bike in a park'),
      '<h2>Always included</h2>',
      list(
        'ul',
        'A bench with two belts',
        'A wide stand that holds while children climb in',
        'Lights and a frame lock',
      ),
      '<p>Read more in the <a href="catalogue.pdf">catalogue</a>.</p>',
    ],
  },
  accessories: {
    title: 'Accessories',
    path: 'products/accessories.html',
    body: [
      '<p class="lead">Everything here fits both models, and we mount it free of charge.</p>',
      table(
        ['Item', 'Price'],
        ['Lid with a lock', '140 euros'],
        ['Seat cushion', '35 euros'],
        ['Second battery', '590 euros'],
      ),
      '<p>Back to <a href="bikes.html">our cargo bikes</a>.</p>',
    ],
  },
  repairs: {
    title: 'Repairs and servicing',
    path: 'service/repairs.html',
    body: [
      '<p class="lead">We look after cargo bikes of every make.</p>',
      picture('../company/workshop.png', 'Our workshop with its blue gate'),
      // The typo is there to be fixed.
      '<p>Bring your bike in the morning, and you will usually recieve it back on the same day.</p>',
      table(['Work', 'Time', 'Price'], ['Puncture', '30 minutes', '19 euros'], ['Inspection', 'One day', '89 euros']),
      '<p>The <a href="inspection.pdf">inspection checklist</a> says what we look at.</p>',
    ],
  },
  testRide: {
    title: 'Book a test ride',
    path: 'service/test-ride.html',
    body: [
      '<p class="lead">A test ride is free, and takes about an hour.</p>',
      list(
        'ol',
        'Write to <a href="mailto:service@company.example">service@company.example</a> and name a day.',
        'Practise with us in the yard.',
        'Ride along the river, with a load if you like.',
      ),
      '<p>To try a bike for longer, see the <a href="rental-terms.docx">rental terms</a>.</p>',
    ],
  },
  questions: {
    title: 'Questions and answers',
    path: 'service/questions.html',
    body: [
      '<h2>Is a cargo bike hard to ride?</h2>',
      '<p>Most people feel at home after ten minutes. Find out on a <a href="test-ride.html">test ride</a>.</p>',
      '<h2>Can it stay outside?</h2>',
      '<p>Yes. In frost, take the <strong>battery</strong> indoors.</p>',
      '<h2>How often does it need servicing?</h2>',
      '<p>Once a year, or every 2,000 km. See <a href="repairs.html">repairs and servicing</a>.</p>',
    ],
  },
  sale: {
    title: 'Sale of display bikes',
    path: 'press/sale.html',
    body: ['<p>Five bikes from our showroom are for sale at a fifth off, while stocks last.</p>'],
  },
  lastenraeder: {
    title: 'Unsere Lastenräder',
    path: 'de/lastenraeder.html',
    body: [
      '<p class="lead">Zwei Modelle, in unserer Kölner Werkstatt geschweißt, lackiert und montiert.</p>',
      picture('../products/family.png', 'Ein rotes Lastenrad im Park'),
      table(
        ['Modell', 'Ideal für', 'Zuladung'],
        ['City', 'Einkäufe und Lieferungen', '80 kg'],
        ['Family', 'Zwei Kinder samt Gepäck', '100 kg'],
      ),
      '<p>Vereinbaren Sie eine <a href="probefahrt.html">Probefahrt</a> oder besuchen Sie unsere <a href="werkstatt.html">Werkstatt</a>.</p>',
    ],
  },
  werkstatt: {
    title: 'Werkstatt und Wartung',
    path: 'de/werkstatt.html',
    body: [
      '<p class="lead">Wir warten und reparieren Lastenräder aller Marken.</p>',
      picture('../company/workshop.png', 'Unsere Werkstatt mit dem blauen Tor'),
      '<h2>Unsere Leistungen</h2>',
      list('ul', 'Jährliche Inspektion', 'Reifen, Bremsen und Schaltung', 'Verkauf gebrauchter Akkus'),
      '<p>Bitte bringen Sie den ausgefüllten <a href="reparaturauftrag.docx">Reparaturauftrag</a> mit.</p>',
    ],
  },
  probefahrt: {
    title: 'Probefahrt vereinbaren',
    path: 'de/probefahrt.html',
    body: [
      '<p class="lead">Die Probefahrt ist kostenlos und dauert etwa eine Stunde.</p>',
      '<p>Schreiben Sie Ihren Wunschtermin an <a href="mailto:service@company.example">service@company.example</a>.</p>',
      '<p>Einen Überblick finden Sie unter <a href="lastenraeder.html">Unsere Lastenräder</a>.</p>',
    ],
  },
} satisfies Record<string, Page>;

export const LEASING: Page = {
  title: 'Leasing for businesses',
  path: 'service/leasing.html',
  body: [
    '<p class="lead">Lease a cargo bike for three years, with servicing included.</p>',
    table(['Model', 'Per month'], ['City', '89 euros'], ['Family', '109 euros']),
    '<p>Your staff can <a href="test-ride.html">try both models</a> first.</p>',
  ],
};

export const OPEN_DAY: Page = {
  title: 'Open day at the workshop',
  path: 'press/open-day.html',
  body: [
    '<p class="lead">On the last Saturday of next month, we open the blue gate to everybody.</p>',
    picture('../company/workshop.png', 'Our workshop with its blue gate'),
    table(
      ['Time', 'Programme'],
      ['10:00', 'How a frame is made'],
      ['12:00', 'Mend a puncture yourself'],
      ['14:00', 'A ride along the river'],
    ),
  ],
};
