import type { XmlElement } from '../../../xml/element';
import { isOrdinaryNote, WordDocument } from '../model/document';
import type { Field } from '../model/fields';
import type { Drawing, Node, Story, Text } from '../model/nodes';
import { nodesIn, textOf } from '../model/walk';
import { Package } from '../package/package';
import { withChildren, withReplaced } from '../package/tree';
import { shownDrawing } from './drawings';
import { box, type Gap, made, marker, textRun, wordsIn, type WordPreview } from './gaps';

/** Word shows nothing for these. */
const INVISIBLE =
  /^((bookmark|perm|commentRange|\w+Range)(Start|End)|proofErr|lastRenderedPageBreak|softHyphen|(footnote|endnote|annotation)Ref|(continuationS|s)eparator|(sdt|sdtEnd|customXml|smartTag)Pr|fldData|instrText|delInstrText|fldChar|Choice|Fallback)$/;
/** docx-preview knows these, which hold no text. */
const LAYOUT = /^(tblPrEx|tblGrid|sectPr)$/;
const DRAWN_IN_FORMULA =
  /^(oMath|oMathPara|f|func|fName|num|den|rad|deg|e|sSup|sSub|sup|sub|d|nary|eqArr|lim|limLow|m|mr|box|r|t)$/;

/** docx-preview skips content controls and the like in most places, so only what they hold is kept. */
function unwrapped(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'group' || node.kind === 'contentControl') return unwrapped(node.children);
    return node.kind === 'opaque' && INVISIBLE.test(node.element.name) ? [] : [node];
  });
}

const propertiesOf = ({ direct }: { direct: XmlElement | undefined }): XmlElement[] => (direct ? [direct] : []);

function isDrawnFormula(element: XmlElement): boolean {
  if (element.name.endsWith('Pr') || INVISIBLE.test(element.name)) return true;
  // docx-preview fails on brackets without properties, and leaves out the separators between several terms.
  if (element.name === 'd' && (!element.element('dPr') || element.elements('e').length > 1)) return false;
  return DRAWN_IN_FORMULA.test(element.name) && element.elements().every(isDrawnFormula);
}

/** Keeps of a story what docx-preview is known to draw. Anything else is put in other terms, or becomes a gap. */
class StoryRewriter {
  /** They follow the paragraph that is being rewritten. */
  private boxes: XmlElement[] = [];

  constructor(
    private readonly docx: Package,
    private readonly story: Story,
    private readonly found: Omit<WordPreview, 'bytes'>,
  ) {}

  blocks(nodes = this.story.children, parent?: Node['kind']): XmlElement[] {
    return unwrapped(nodes).flatMap((node) => {
      const { kind, element } = node;
      if (LAYOUT.test(element.name)) return [element];
      if (kind === 'table' || kind === 'row' || kind === 'cell')
        return [withChildren(element, [...propertiesOf(node), ...this.blocks(node.children, kind)])];
      if (kind === 'paragraph') return this.paragraph(element, propertiesOf(node), node.children);
      if (kind === 'trackedChange' && nodesIn(node.children, 'paragraph').length > 0)
        return this.blocks(node.children, parent);
      const paragraphs = this.paragraph(made('p'), [], [node]);
      if (parent === 'table') return [made('tr', [made('tc', paragraphs)])];
      return parent === 'row' ? [made('tc', paragraphs)] : paragraphs;
    });
  }

  private gap(gap: Gap): XmlElement {
    return marker('wcmgap', this.found.gaps.push(gap) - 1);
  }

  private paragraph(element: XmlElement, look: XmlElement[], nodes: readonly Node[]): XmlElement[] {
    this.boxes = [];
    const gapsBefore = this.found.gaps.length;
    const rewritten = withChildren(element, [...look, ...this.inline(nodes)]);
    const told = this.found.gaps.slice(gapsBefore).map(({ text }) => text);
    const text = [wordsIn(rewritten), ...told].filter(Boolean).join(' ');
    if (!text && told.length === 0 && rewritten.descendants('drawing').length === 0) return [rewritten];
    const own = marker('wcmparagraph', this.found.paragraphs.push(text) - 1);
    return [withChildren(element, [...rewritten.children, own]), ...this.boxes];
  }

  /** `look` is that of the run that the nodes are in. */
  private inline(nodes: readonly Node[], look: XmlElement[] = []): XmlElement[] {
    const run = (content: XmlElement[]): XmlElement[] => [made('r', [...look, ...content])];
    return unwrapped(nodes).flatMap((node) => {
      switch (node.kind) {
        case 'run':
          return this.inline(node.children, propertiesOf(node));
        case 'text':
          return node.isCode
            ? []
            : [...run(lettersOf(node)), ...node.unknownSymbols.map(() => this.gap({ kind: 'symbol' }))];
        case 'ruby':
          return run([made('t', [textOf(node)])]);
        case 'trackedChange':
          return [made(node.isRemoved ? 'del' : 'ins', this.inline(node.children))];
        case 'hyperlink':
          return this.inline(node.children).map((child) => (child.name === 'r' ? made('hyperlink', [child]) : child));
        case 'simpleField':
          return node.field.hasResult ? this.inline(node.children) : this.computed(node.field);
        case 'fieldMark':
          if (node.element.element('ffData') && node.field.state === undefined)
            return [this.gap({ kind: 'formField' })];
          return node.type === 'end' && !node.field.hasResult ? this.computed(node.field) : [];
        case 'noteReference':
          // Without its look, since docx-preview counts the note of a raised run twice.
          return node.story?.kind === 'comment' ? this.comment(node.story) : [made('r', [node.element])];
        case 'drawing':
          return this.drawing(node, run);
        default:
          return this.opaque(node.element);
      }
    });
  }

  private opaque(element: XmlElement): XmlElement[] {
    if (element.name === 'br') return [made('r', [element])];
    const isFormula = element.name.startsWith('oMath');
    if (isFormula && isDrawnFormula(element)) return [element];
    const kind = isFormula ? 'formula' : element.name === 'altChunk' ? 'insertedFile' : 'other';
    return [this.gap({ kind, text: wordsIn(element) })];
  }

  private drawing({ element, textBoxes }: Drawing, run: (content: XmlElement[]) => XmlElement[]): XmlElement[] {
    const { docx, found } = this;
    return shownDrawing({ docx, part: this.story.part }, element).flatMap((shown) => {
      if ('picture' in shown) return run([shown.picture]);
      const story = textBoxes.find((each) => each.element === shown.textBox);
      const blocks = story ? new StoryRewriter(docx, story, found).blocks() : shown.blocks;
      if (!blocks) return [this.gap(shown.gap)];
      this.boxes.push(box(this.gap(shown.gap), blocks));
      return [];
    });
  }

  private computed({ computedText: text, plainCode }: Field): XmlElement[] {
    return text === undefined ? [this.gap({ kind: 'field', text: plainCode })] : text ? [textRun(text)] : [];
  }

  private comment({ element, children }: Story): XmlElement[] {
    const words = this.gap({ kind: 'comment', text: wordsIn(element) });
    return nodesIn(children, 'drawing').length > 0 ? [words, this.gap({ kind: 'other' })] : [words];
  }
}

function lettersOf({ text }: Text): XmlElement[] {
  return [text === '\n' ? made('br') : text === '\t' ? made('tab') : made('t', [text])];
}

export function previewOfDocx(bytes: Uint8Array): WordPreview {
  const docx = Package.open(bytes);
  const document = new WordDocument(docx);
  const found: Omit<WordPreview, 'bytes'> = { gaps: [], paragraphs: [] };
  const notes = [...document.notes('footnote'), ...document.notes('endnote')];
  const stories = [
    document.body,
    ...document.headersAndFooters,
    ...notes.filter(({ element }) => isOrdinaryNote(element)),
  ];
  const rewritten = new Map(
    stories.map((story) => [
      story.element,
      withChildren(story.element, new StoryRewriter(docx, story, found).blocks()),
    ]),
  );
  // What lies beside the body, such as a second one, is in no story.
  for (const element of docx.xml(docx.main)?.elements() ?? [])
    if (!rewritten.has(element) && wordsIn(element)) found.paragraphs.push(wordsIn(element));
  for (const part of new Set(stories.map((story) => story.part))) {
    const root = docx.xml(part);
    if (root) docx.set(part, withReplaced(root, rewritten).toXml());
  }
  return { ...found, bytes: docx.toBytes() };
}
