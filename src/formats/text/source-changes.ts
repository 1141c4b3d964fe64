import { commonSubsequence, gapsBetween } from '../prose/align';
import type { SourceChange } from '../prose/model';

const CONTEXT = 120;
const MAX_LENGTH = 1500;
const MAX_CHANGES = 200;

function shortened(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH / 2)} … ${text.slice(-MAX_LENGTH / 2)}` : text;
}

/** How many characters two texts share at their start and then at their end, up to the border of a word or a tag. */
function sharedEnds(before: string, after: string): [number, number] {
  const most = Math.min(before.length, after.length);
  const isInWord = (at: number): boolean => /[\p{L}\p{N}\p{Cs}]/u.test(before.charAt(at));
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head > 0 && isInWord(head - 1)) head--;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  while (tail > 0 && isInWord(before.length - tail)) tail--;
  return [head, tail];
}

/** The rest of the lines that a stretch stands in. What is too long is cut at a word or a tag. */
function contextOf(text: string, start: number, end: number): Pick<SourceChange, 'lead' | 'trail'> {
  const lead =
    text
      .slice(Math.max(start - CONTEXT - 1, 0), start)
      .split(/[\r\n]/)
      .at(-1) ?? '';
  const [trail = ''] = text.slice(end, end + CONTEXT + 1).split(/[\r\n]/);
  return {
    lead: lead.length > CONTEXT ? `… ${lead.replace(/^[^\s<>]*([\s>]|(?=<))/, '')}` : lead,
    trail: trail.length > CONTEXT ? `${trail.replace(/([\s<]|(?<=>))[^\s<>]*$/, '')} …` : trail,
  };
}

/** The stretches in which two sources differ. Pages may be one long line, so tags end lines too. */
export function sourceChanges(before: string, after: string): SourceChange[] {
  const [older = [], newer = []] = [before, after].map((text) => text.match(/[^>\n]*[>\n]|[^>\n]+/g) ?? []);
  const changes: SourceChange[] = [];
  let [at, newAt] = [0, 0];
  for (const gap of gapsBetween(older, newer, commonSubsequence(older, newer))) {
    const [removed, added] = [gap.removed.join(''), gap.added.join('')];
    const last = changes[MAX_CHANGES - 1];
    if (removed !== added && last) last.isCut = true;
    else if (removed !== added) {
      const [head, tail] = removed && added ? sharedEnds(removed, added) : [0, 0];
      const [start, end] = [at + head, at + removed.length - tail];
      const old = contextOf(before, start, end);
      const now = contextOf(after, newAt + head, newAt + added.length - tail);
      changes.push({
        ...old,
        removed: shortened(before.slice(start, end)),
        added: shortened(added.slice(head, added.length - tail)),
        ...((now.lead !== old.lead || now.trail !== old.trail) && { newer: now }),
      });
    }
    at += removed.length + (gap.pair?.[0].length ?? 0);
    newAt += added.length + (gap.pair?.[1].length ?? 0);
  }
  return changes;
}
