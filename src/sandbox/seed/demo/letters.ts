import { buildDocx, MAIN_PART } from '../../../formats/docx/package/build';
import { RELATIONSHIP, WORD, WORD_CONTENT_TYPE } from '../../../formats/docx/package/namespaces';
import { Package } from '../../../formats/docx/package/package';
import { xmlTag } from '../../../xml/element';
import { wordParagraphs } from '../files';

const rule = (side: string): string =>
  `<w:pPr><w:pBdr><w:${side} w:val="single" w:sz="8" w:space="6" w:color="0B5C63"/></w:pBdr></w:pPr>`;

const LETTERHEAD = [
  {
    kind: 'header',
    tag: 'w:hdr',
    xml: `<w:p>${rule('bottom')}<w:r><w:rPr><w:b/><w:color w:val="0B5C63"/><w:sz w:val="32"/></w:rPr><w:t>Blue Gate Cargo Bikes</w:t></w:r></w:p>`,
  },
  {
    kind: 'footer',
    tag: 'w:ftr',
    xml: `<w:p>${rule('top')}<w:r><w:rPr><w:sz w:val="18"/></w:rPr><w:t>Blue Gate Cargo Bikes · Köln · service@company.example</w:t></w:r></w:p>`,
  },
];

function letter(...lines: string[]): Uint8Array {
  const docx = Package.open(buildDocx(wordParagraphs(lines)));
  const references = LETTERHEAD.map(({ kind, tag, xml }) => {
    const part = xmlTag(tag, { 'xmlns:w': WORD }, xml);
    const id = docx.attach(
      MAIN_PART,
      `${RELATIONSHIP}/${kind}`,
      `word/${kind}1.xml`,
      part,
      `${WORD_CONTENT_TYPE}.${kind}+xml`,
    );
    return xmlTag(`w:${kind}Reference`, { 'w:type': 'default', 'r:id': id });
  });
  const document = new TextDecoder().decode(docx.parts.get(MAIN_PART));
  docx.set(MAIN_PART, Buffer.from(document.replace('<w:sectPr>', `<w:sectPr>${references.join('')}`)));
  return docx.toBytes();
}

export function rentalTerms(deposit: number, ...more: string[]): Uint8Array {
  return letter(
    '# Rental terms',
    'You can rent any of our cargo bikes for a day, a weekend or a week.',
    `Please bring an identity card and a deposit of ${deposit} euros.`,
    'Lock the frame to a fixed object whenever you leave the bike.',
    ...more,
    'If you buy a bike within a month, we take the rent off its price.',
  );
}

export function repairOrder(): Uint8Array {
  return letter(
    '# Reparaturauftrag',
    'Bitte füllen Sie den Auftrag aus und bringen Sie ihn mit dem Rad in die Werkstatt.',
    'Modell und Rahmennummer:',
    'Was ist zu tun?',
    'Kostet die Reparatur mehr als 100 Euro, rufen wir Sie vorher an.',
  );
}
