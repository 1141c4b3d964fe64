import { allChanges } from '../../../src/formats';
import { told } from '../../support/told';

const content = (format, text) => ({ format, bytes: new TextEncoder().encode(text) });
const page = (before, after) => told(allChanges(content('page', before), content('page', after)));
const table = (...rows) =>
  `<table>${rows.map((row) => `<tr><td>${row.split(',').join('</td><td>')}</td></tr>`).join('\n')}</table>`;

describe('beside a corrected word, a page also tells', () => {
  // prettier-ignore
  test.each([
    [table('Dish,Has nuts,No nuts', 'Cake,x,'), table('Dish,Has nuts,No nuts', 'Cake,,x'), ['[2 Cake, 2 Has nuts] -x', '[2 Cake, 3 No nuts] +x']],
    [table('Item,Price', 'Tea,80', 'Cake,80'), table('Item,Price', 'Tea,80', 'Pie,5', 'Cake,90'), ['[3] +Pie | 5', '[4 Cake, 2 Price] -80|+90']],
    [table('A,B', '1,2'), table('A,,B', '1,,2'), ['[1 A, 2] column: added +¶', '[2 1, 2] +¶']],
    ['<p>10<sup>3</sup>', '<p>103', ['format: 10|3 (no longer raised)']],
    ['<p>Do not eat', '<p>Do <span hidden>not</span> eat', ['format: Do |not (now hidden)| eat']],
    ['<p>Was 5 now 4', '<p>Was <s>5</s> today 4', ['Was |5| |-now|+today| 4', 'format: Was |5 (now struck)| today 4']],
    ['<form><a href="a">terms</a><input></form>', '<form><a href="b">terms</a><input></form>', ['link: terms: |-a|+b']],
    ['<form action="/a"><input></form>', '<form action="//other/a"><input></form>', ['unshown: form <form> /a <form> //other/a at New']],
    ['<p><a href="a">Yes</a> or no', '<p>Yes or <a href="a">no</a>', ['link: Yes: |-a', 'link: no: |+a']],
    ['<p><input type=checkbox> Agree', '<p><input type=checkbox checked> Agree', ['-☐|+☒| Agree', 'unshown: form <input> at ☒ Agree']],
    ['<ol><li>A<li>B</ol>', '<ol start=3 type=i><li>A<li>B</ol>', ['numbering: -1.|+iii.| A|\n|-2.|+iv.| B']],
    ['<p>First<p>Second<p>Third', '<p>Second<p>Third<p>First', ['move: First at Third']],
    ['<p>Title</p>', '<h2>Title</h2>', ['style: Title: |-p|+h2']],
    ['<div class=a><p>A</p><p>B</p></div><div><p>C</div>', '<div class=a><p>A</p></div><div><p>B</p><p>C</div>', ['unshown: markup <div> at B/C']],
    ['<p>A<% x() %><p>B', '<p>A<p>B<% x() %>', ['unshown: code at A/B']],
    ['<p><b>A</b>', '<p><strong>A</strong>', ['unshown: markup <b> <strong> at A']],
    ['<p>A', '<p>A<p onclick="x()">B', ['+B', 'unshown: code <p onclick> at B']],
    ['<p>价格是八十元', '<p>价格是九十元', ['价格是|-八|+九|十元']],
  ])('%s → %s', (before, after, expected) => {
    const [word, ...rest] = page(`<body><h1>Old</h1><hr>${before}`, `<body><h1>New</h1><hr>${after}`);
    expect([word, ...rest]).toEqual(['-Old|+New', ...expected]);
  });
});

// prettier-ignore
test.each([
  ['<p>A</p>\n<p>B</p>', '<p>A</p>\n<p>N</p>\n<p>B</p>', ['+N']],
  ['<div class=x>\n<p class=y>A</p></div>', '<div class=x>\n<p class=y>N</p>\n<p class=y>A</p></div>', ['+N']],
  ['<p>A</p><p class=old>B <span id=s>c</span></p>', '<p>A</p>', ['-B c']],
  ['<p>One two</p>', '<p>One</p><p>two</p>', ['One|- |+\n|two']],
  ['<p><b>A</b> b</p>', '<p><b>A c</b> b</p>', ['A |+c|+ |b']],
  ['<p>A</p>', '<p>A</p><p><a href="b"><img src="c.png" alt="C" width="9" height="9"></a></p>', ['link: C: |+b', 'picture: +c.png, C']],
  ['<p>A</p><p>B</p>', '<p>A</p>\n<ul>\n<li>B</li>\n</ul>', ['numbering: +•| B']],
  ['<p>A</p>', `<p>A</p>${table('1,2')}`, ['[1] +1 | 2']],
  ['<p>K&ouml;ln and\n  Bonn</p>', '<p>K&ouml;ln and\n  Ulm</p>', ['Köln and |-Bonn|+Ulm']],
])('no false alarm: %s → %s', (before, after, expected) => expect(page(before, after)).toEqual(expected));

test.each([
  ['One\nTwo', 'One\nTwo\nThree', ['+Three']],
  ['One\nTwo\nThree\n', 'Uno\r\nTwo\r\nThree\r\n', ['-One|+Uno', 'unshown: encoding at Two/Three']],
  ['One\n\nTwo', 'Uno\n\nTwo\n\n', ['-One|+Uno', '+¶']],
  ['One', '\ufeffUno', ['-One|+Uno', 'unshown: encoding']],
])('a text: %j → %j', (before, after, expected) =>
  expect(told(allChanges(content('text', before), content('text', after)))).toEqual(expected),
);
