// The labels are model-labelled: read off the differences between the files' XML, and not from the product's output.
import { strFromU8 } from 'fflate';
import { sharedFile } from '../support/shared';
import { toldOfDocx } from '../support/told-of-docx';

const CASES = {
  'docx-cross-in-other-column': ['(Cake, Nuts) -[X]', '(Cake, No nuts) +[X]'],
  'docx-tick-became-cross': ['(B, ✓) -[✓] +[🗶]'],
  'docx-address-behind-picture': ['link -[https://shop.example/] +[https://other.example/]'],
  'docx-footnote-moved': ['-[†]', '+[†]'],
  'docx-restriction-lifted': ['unshown restriction documentProtection'],
};

test.each(Object.entries(CASES))('%s tells the word and the other thing', (name, expected) => {
  const [before, after] = ['before', 'after'].map((side) => sharedFile(`cases/review/${name}/${side}.docx`));
  expect(toldOfDocx(before, after)).toEqual(['-[May] +[June]', ...expected]);
});

const ONLINE_VIDEO =
  ', you can paste in the embed code for the video you want to add. You can also type a keyword to search online for the video that best fits your document';

/** Both files, what was edited, and what the reviewer must be told of it. */
// prettier-ignore
const PAIRS: [string, string, string, string[]][] = [
  ['WC001-Digits', 'WC001-Digits-Mod', 'a digit and two letters deleted', ['-[12,34] +[12,4]', '-[Test] +[st]']],
  ['WC001-Digits', 'WC001-Digits-Deleted-Paragraph', 'a paragraph deleted', ['-[12,34]']],
  ['WC006-Table', 'WC006-Table-Delete-Row', 'the second row deleted', ['(2) -[333 | 444]']],
  ['WC006-Table', 'WC006-Table-Delete-Contests-of-Row', 'both cells of the second row emptied', ['(2, 111) -[333]', '(2, 222) -[444]']],
  ['WC007-Unmodified', 'WC007-Longest-At-End', 'the sentence replaced by two that also have "Video"', [`+[When you click Online ] -[ provides] +[${ONLINE_VIDEO}]`]],
  ['WC007-Unmodified', 'WC007-Deleted-at-Beginning-of-Para', 'the sentence continued', [`+[ a powerful way to help you prove your point. When you click Online Video${ONLINE_VIDEO}]`]],
  ['WC007-Unmodified', 'WC007-Moved-into-Table', 'the paragraph put into a new table of two by two, with an empty one after it', ['-[Video provides.]', '(1) +[Video provides. | ]', '(2) +[ | ]', '+[¶]']],
  ['WC012-Math-Before', 'WC012-Math-After', 'tracking switched on, and a 2 put into the formula', ['unshown formula', 'unshown settings trackRevisions']],
  ['WC013-Image-Before', 'WC013-Image-After', 'the picture replaced by one of another size', ['picture']],
  ['WC013-Image-Before', 'WC013-Image-After2', 'a paragraph added on each side of the picture', ['+[Content before a special paragraph.]', '+[This is test.]']],
  ['WC013-Image-Before2', 'WC013-Image-After2', 'words added before the picture, and one deleted after it', ['+[a special ]', '-[a ]']],
  ['WC014-SmartArt-Before', 'WC014-SmartArt-After', 'words added on each side of the diagram', ['+[ the smart art]', '+[ it]']],
  ['WC014-SmartArt-With-Image-Before', 'WC014-SmartArt-With-Image-After', 'a word added on each side of the diagram', ['+[ too]', '+[ it]']],
  ['WC014-SmartArt-With-Image-Before', 'WC014-SmartArt-With-Image-Deleted-After', 'those words added, and the diagram deleted with its paragraph', ['+[ too] -[¶\n] +[ it]', 'unshown drawing']],
  ['WC014-SmartArt-With-Image-Before', 'WC014-SmartArt-With-Image-Deleted-After2', 'the diagram deleted with its paragraph', ['-[¶]', 'unshown drawing']],
  ['WC018-Field-Simple-Before', 'WC018-Field-Simple-After-1', 'a word added before the date field, and one deleted after it', ['+[nice ]', '-[ elit]']],
  ['WC018-Field-Simple-Before', 'WC018-Field-Simple-After-2', 'the same, and the field deleted with its paragraph', ['+[nice ] -[Saturday, April 23, 2016\n] -[ elit]', 'unshown field']],
  ['WC019-Hyperlink-Before', 'WC019-Hyperlink-After-1', 'a word replaced before the link, and one deleted after it', ['-[provides] +[gives]', '-[dolor ]']],
  ['WC019-Hyperlink-Before', 'WC019-Hyperlink-After-2', 'the same, and the link’s text and address changed', ['-[provides] +[gives]', '-[ericwhite] +[ericwhite2]', 'link -[http://www.ericwhite.com] +[http://www.ericwhite2.com]', '-[dolor ]']],
  ['WC020-FootNote-Before', 'WC020-FootNote-After-1', 'a word replaced and one deleted', ['-[Video] +[It]', '-[different ]']],
  ['WC020-FootNote-Before', 'WC020-FootNote-After-2', 'the same, and the footnote deleted', ['-[Video] +[It]', '-[†] -[ different]', 'note -[ This is a footnote]']],
  ['WC024-Table-Before', 'WC024-Table-After', 'the second row deleted', ['(2) -[4 | Lorem. | 6]']],
  ['WC024-Table-Before', 'WC024-Table-After2', 'the second row deleted, and the 7 in the third replaced', ['(2) -[4 | Lorem. | 6]', '(2, 1) -[7] +[Lorem.]']],
  ['WC032-Para-with-Para-Props', 'WC032-Para-with-Para-Props-After', 'a word replaced, and the empty paragraph filled', ['-[a] +[another]', '+[And more…]']],
  ['WC033-Merged-Cells-Before', 'WC033-Merged-Cells-After1', 'the merged cell’s text changed', ['(1, 1) -[aaa] +[Aaa1]']],
  ['WC033-Merged-Cells-Before', 'WC033-Merged-Cells-After2', 'a word replaced on each side of the table', ['-[a] +[foo]', '-[another] +[a bar]']],
  ['WC034-Footnotes-Before', 'WC034-Footnotes-After1', 'a word added to the footnote', ['note +[new ]']],
  ['WC034-Footnotes-Before', 'WC034-Footnotes-After2', 'words replaced on each side of the footnote’s mark', ['-[Video] +[Publishing] -[a powerful] +[an interesting]']],
  ['WC034-Footnotes-Before', 'WC034-Footnotes-After3', 'a new first footnote in the middle of a word', ['-[Video] +[V] +[†] +[ideo]', 'note +[ Foo]']],
  ['WC037-Textbox-Before', 'WC037-Textbox-After1', 'a digit deleted in the text box, whose paragraph mark became bold', ['textBox -[In] -[1] +[In]', 'textBox unshown formatting']],
  ['WC043-Nested-Table', 'WC043-Nested-Table-Mod', 'a letter replaced in the inner table', ['(1, 1) -[Nested] +[Nexted]']],
  ['WC044-Text-Box', 'WC044-Text-Box-Mod', 'a digit added in the text box', ['textBox -[Textbox] +[Textbox2]']],
  ['WC048-Text-Box-in-Cell', 'WC048-Text-Box-in-Cell-Mod', 'a letter added in each of three text boxes', [1, 2, 3].map((n) => `textBox -[Textbox${n}] +[Textbox${n}a]`)],
  ['WC052-SmartArt-Same', 'WC052-SmartArt-Same-Mod', 'two words deleted, by a program that also stamped the paragraphs and the diagram, and dropped the page setup and a setting', ['-[ too]', 'unshown layout', 'unshown drawing', 'unshown layout', '-[ it]', 'unshown layout', 'unshown settings chartTrackingRefBased']],
  ['WC055-French', 'WC055-French-Mod', 'a plain space became a no-break one', ['-[ ] +[\u00a0]']],
  ['WC062-New-Char-Style-Added', 'WC062-New-Char-Style-Added-Mod', 'a word replaced and given a new style, and what follows it coloured', ['-[powerful] +[powerish]', 'unshown formatting', 'unshown styles MyNewCharStyle']],
  ['WC064-Footnote', 'WC064-Footnote-Mod', 'nothing: it was only saved', []],
];

test('every pair has a label', () => {
  const listed = strFromU8(sharedFile('documents-pairs/pairs.tsv')).trim().split(/\r?\n/).slice(1);
  expect(PAIRS.map(([before, after]) => `${before}.docx\t${after}.docx`)).toEqual(listed);
});

test.each(PAIRS)('%s to %s: %s', (from, to, _, expected) => {
  const [before, after] = [from, to].map((name) => sharedFile(`documents-pairs/${name}.docx`));
  expect(toldOfDocx(before, after)).toEqual(expected);
});
