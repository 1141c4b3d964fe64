// Plays, judges and shrinks rounds of edits.
import { structuredPatch } from 'diff';
import { pageToDocx, patchPage } from '../../../src/formats';
import { Dice } from './dice';
import { paragraphsIn } from './document';
import { saveInGerman } from './german-save';
import { faultsOf, openToEdit, study } from './judge';
import { PARAGRAPH_EDITS } from './paragraph-edits';
import { TABLE_EDITS } from './table-edits';
import { TEXT_EDITS } from './text-edits';
import { joinTouchingTables } from './word';

const EDITS = { ...TEXT_EDITS, ...PARAGRAPH_EDITS, ...TABLE_EDITS };
const MAX_TRIES = 60;

/** The page as text. A patch keeps the encoding, so the original decides. */
function decoderOf(bytes) {
  const label = /(?:charset|encoding)=["']?([\w-]+)/i.exec(Buffer.from(bytes).toString('latin1', 0, 3000))?.[1];
  const decoder = new TextDecoder(label ?? 'utf-8');
  return (content) => decoder.decode(content, { stream: true }) + decoder.decode();
}

export function prepare({ name, bytes }) {
  const [decode, docx] = [decoderOf(bytes), pageToDocx(bytes)];
  const html = decode(bytes);
  return { name, bytes, decode, docx, html, original: study(html, docx) };
}

function apply(document, { kind, seed, focus }) {
  const said = EDITS[kind](document, new Dice(seed, 0, focus));
  joinTouchingTables(document);
  return said && `${kind}: ${said}`;
}

/** Five to ten steps for which the page has a place. Each has its own seed, so it can be played without the others. */
export function plan(page, dice) {
  const document = openToEdit(page.docx, page.original);
  const [count, focus] = [dice.between(5, 10), dice.oneOf(paragraphsIn(document.blocks)).id];
  const steps = [];
  for (let tries = 0; steps.length < count && tries < MAX_TRIES; tries++) {
    const step = { kind: dice.oneOf(Object.keys(EDITS)), seed: dice.next(), focus };
    if (apply(document, step)) steps.push(step);
  }
  return steps;
}

function verdictOf(faults, remarks) {
  const has = (wanted) => remarks.some(({ code }) => code === wanted);
  if (faults.length === 0) return has('proofFailed') ? 'false alarm' : 'right';
  const isTold = has('proofFailed') || (has('regionChosen') && faults.every((fault) => fault.startsWith('region')));
  return isTold ? 'announced' : 'silently wrong';
}

export function play(page, steps, seed) {
  const document = openToEdit(page.docx, page.original);
  const edits = steps.map((step) => apply(document, step)).filter(Boolean);
  const docx = saveInGerman(document, new Dice(seed));
  let patched;
  try {
    patched = patchPage(page.bytes, docx);
  } catch (error) {
    // The editor is told nothing useful, so a crash counts as the worst.
    return { steps, edits, html: page.html, faults: [`crash: ${error.stack}`], remarks: [], verdict: 'silently wrong' };
  }
  const html = page.decode(patched.content);
  const faults = faultsOf(page.original, document, html);
  return { steps, edits, html, faults, remarks: patched.remarks, verdict: verdictOf(faults, patched.remarks) };
}

/** Drops steps for as long as the verdict stays. */
export function shrink(page, result, seed) {
  for (const step of result.steps.length > 1 ? result.steps : []) {
    const others = result.steps.filter((other) => other !== step);
    const fewer = others.length > 0 && play(page, others, seed);
    if (fewer && fewer.verdict === result.verdict) result = fewer;
  }
  return result;
}

export function report(number, page, { verdict, edits, faults, remarks, html }) {
  const findings = remarks.find(({ code }) => code === 'proofFailed')?.findings ?? [];
  const diff = structuredPatch('', '', page.html, html, '', '', { context: 1 }).hunks.flatMap(({ lines }) => [
    '@@',
    ...lines,
  ]);
  return [
    `ROUND=${number} ${verdict} ${page.name}`,
    ...edits.map((edit) => `  edit  ${edit.replaceAll('\n', '↵')}`),
    ...faults.slice(0, 5).map((fault) => `  fault ${fault}`),
    ...findings.slice(0, 3).map(({ kind, text }) => `  proof ${kind}: ${text}`),
    ...diff.slice(0, 30).map((line) => `    ${line.slice(0, 400)}`),
    '\n',
  ].join('\n');
}
