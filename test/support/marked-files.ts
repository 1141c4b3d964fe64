// Word files whose every piece of data can be told by a mark, and the three routes of an edit.
import { paragraph, Parts, partsWith, run, W } from './docx';
import { FakeWord } from './fake-word';

const MAIN = 'word/document.xml';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';

export const allText = (bytes) => {
  const parts = new Parts(bytes);
  return parts.names().map(parts.text).join('\n');
};

export function marked(mark) {
  const variables = `<w:docVars><w:docVar w:name="${mark}-name" w:val="${mark}-variable"/><w:docVar w:name="shared" w:val="${mark}-shared"/></w:docVars>`;
  const page = `<w:headerReference w:type="default" r:id="header"/><w:pgSz w:w="${11000 + mark.length}" w:h="16000"/><w:pgMar w:left="${1000 + mark.length}"/>`;
  const block = `<w:docPart><w:docPartPr><w:name w:val="${mark}-block"/></w:docPartPr><w:docPartBody>${paragraph(`${mark}-boilerplate`)}</w:docPartBody></w:docPart>`;
  const source = `<b:Source><b:Tag>${mark}-tag</b:Tag><b:Title>${mark}-book</b:Title></b:Source>`;
  const property = `<property fmtid="{D5CDD505-2E9C-101B-9397-08002B2CF9AE}" pid="2" name="${mark}-property"><lpwstr>x</lpwstr></property>`;
  const person = `<w15:person w15:author="${mark}-author"><w15:presenceInfo w15:userId="${mark}-person@company.example"/></w15:person>`;
  return partsWith(`<w:p>${run('Text')}<w:r><w:commentReference w:id="0"/></w:r></w:p>`, {
    settings: variables,
    section: page,
  })
    .setProperties(
      `<dc:title>${mark}-title</dc:title><dc:subject>${mark}-subject</dc:subject><dc:creator>${mark}-author</dc:creator>`,
    )
    .add(
      '',
      'extended-properties',
      'docProps/app.xml',
      `<Properties xmlns="${OFFICE}/extended-properties"><Manager>${mark}-manager</Manager><Company>${mark}-company</Company></Properties>`,
    )
    .add(
      '',
      'custom-properties',
      'docProps/custom.xml',
      `<Properties xmlns="${OFFICE}/custom-properties">${property}</Properties>`,
    )
    .addWordPart('header', 'hdr', paragraph(`${mark}-header`))
    .addWordPart(
      'comments',
      'comments',
      `<w:comment w:id="0" w:author="${mark}-author">${paragraph('A remark')}</w:comment>`,
    )
    .addWordPart(
      'styles',
      'styles',
      `<w:style w:type="paragraph" w:customStyle="1" w:styleId="${mark}"><w:name w:val="${mark}-style"/></w:style>`,
    )
    .add(
      MAIN,
      'urn:office/people',
      'word/people.xml',
      `<w15:people xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">${person}</w15:people>`,
    )
    .add(
      MAIN,
      'glossaryDocument',
      'word/glossary/document.xml',
      `<w:glossaryDocument ${W}><w:docParts>${block}</w:docParts></w:glossaryDocument>`,
    )
    .addCustomXml(
      1,
      `<CoverPageProperties xmlns="urn:cover"><Abstract>${mark}-abstract</Abstract><CompanyPhone>${mark}-phone</CompanyPhone></CoverPageProperties>`,
    )
    .addCustomXml(mark.length, `<b:Sources xmlns:b="${OFFICE}/bibliography">${source}</b:Sources>`);
}

/** What the Document Inspector does to properties and names, by the files that it has left. */
export function inspect(parts: Parts) {
  return parts
    .remove('docProps/custom')
    .remove('people')
    .edit('word/settings.xml', /<w:settings[^>]*>(<w:(zoom|view) [^>]*>)*/, '$&<w:removePersonalInformation/>')
    .edit('word/comments.xml', /w:author="[^"]*"/g, 'w:author="Author"')
    .edit('docProps/core.xml', /<(dc:subject|cp:keywords|dc:description)>.*?<\/\1>/gs, '')
    .edit('docProps/core.xml', /<(dc:title|dc:creator|cp:lastModifiedBy)>.*?<\/\1>/gs, '<$1></$1>')
    .edit('docProps/app.xml', /<(Manager|Company)>.*?<\/\1>/gs, '');
}

/** `parts` are those of the editor's copy, to be changed in place. Each check-in keeps the check-out. */
function editing(site, oid, desk, parts: Parts, options = () => ({})) {
  const checkIn = async (answer = 'goOn') => {
    desk.questions.length = 0;
    desk.answers = {
      warnings: ({ choices }) => (choices.includes(answer) ? answer : 'goOn'),
      otherContent: 'checkIn',
      otherKind: 'checkIn',
      unchanged: 'checkIn',
    };
    await desk.checkIn(oid, { keepCheckOut: true, ...options() });
    const warnings = desk.questions.flatMap((question) => question.warnings ?? question.kind);
    return { stored: await site.admin.getContent({ oid }), warnings, questions: desk.questions };
  };
  return { desk, parts, checkIn, questionsSoFar: [] };
}

export const ROUTES = {
  /** A file that can't be inserted opens in a window. */
  async inserted(site, original, former?, word = new FakeWord(former)) {
    const oid = await site.create('Prices', original);
    let desk = site.desk(word);
    desk.answers.replaceDocument = 'replace';
    await desk.checkOut(oid);
    const questionsSoFar = desk.questions.splice(0);
    if (word.windows[0]) desk = site.desk(new FakeWord(word.windows[0]));
    return { ...editing(site, oid, desk, desk.word.parts), questionsSoFar };
  },
  window: (site, original) =>
    ROUTES.inserted(site, original, undefined, Object.assign(new FakeWord(), { apiVersion: '1.3' })),
  async file(site, original) {
    const oid = await site.create('Prices', original);
    const desk = site.desk(null);
    await desk.checkOut(oid);
    const [{ name, bytes }] = desk.downloads;
    const word = new FakeWord(bytes);
    return editing(site, oid, desk, word.parts, () => ({ file: { name, bytes: word.saved().bytes() } }));
  },
};
