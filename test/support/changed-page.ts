import { SAMPLE } from './accounts';

const page = (month, cells, rest) =>
  `<html><head><meta charset="utf-8"></head><body><p>Valid from ${month}.</p>
<table><tr><th>Dish</th><th>Has nuts</th><th>No nuts</th><th>Price</th></tr><tr><td>Cake</td>${cells}</tr></table>
${rest}</body></html>`;

const BEFORE = page(
  'May',
  '<td>x</td><td></td><td>80</td>',
  `<p>Closed on Mondays.</p><p>Do not feed the geese.</p><p>We bake 10<sup>3</sup> rolls, for 5 euros a dozen.</p>
<p>Order</p><ol><li>Choose</li><li>Pay</li></ol><p>价格是八十元</p>
<form action="/order"><p><a href="terms.html">Terms</a> <input name="mail"></p></form>`,
);
const AFTER = page(
  'June',
  '<td></td><td>x</td><td>90</td>',
  `<p>Do <span hidden>not</span> feed the geese.</p><p>We bake 103 rolls, for <s>5</s> <b>4</b> euros a dozen.</p>
<h2>Order</h2><ol><li>Sign in</li><li>Choose</li><li>Pay</li></ol><p>价格是九十元</p>
<form action="https://other.example/"><p><a href="other.html">Terms</a> <input name="mail"></p></form><p>Closed on Mondays.</p>`,
);

export async function storeAndSubmit(editor, oid, content) {
  await editor.checkOut({ oid });
  await editor.checkIn({ oid, content: Buffer.from(content) });
  await editor.submit({ oids: [oid] });
}

/** Leaves a page submitted with a change of each kind, since its live version 2.0.0. */
export async function submitEachKindOfChange(as) {
  const oid = SAMPLE.aboutUs;
  await storeAndSubmit(as('editor'), oid, BEFORE);
  await as('reviewer').release({ oids: [oid] });
  await storeAndSubmit(as('editor'), oid, AFTER);
  return { oid, source: AFTER };
}
