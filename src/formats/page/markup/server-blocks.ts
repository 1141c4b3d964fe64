import type { Range } from '../../text/source-text';
import { codeIn } from './server-code';

/** What server-side code repeats, or writes only under a condition. It reaches from its opening code to its closing one. */
export interface ServerBlock extends Range {
  kind: 'loop' | 'condition';
  /** Where its content begins. */
  content: number;
}

/** Undefined opens a block that is neither, such as `try {`. */
type Step = ServerBlock['kind'] | undefined | 'close';

const LOOP = /^(for|foreach|while|do|each)$/i;
const STRINGS_AND_COMMENTS = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\*.*?\*\/|\/\/[^\n]*/gs;
const kindOf = (keyword: string): Step => (LOOP.test(keyword) ? 'loop' : 'condition');

/** Java, C# and PHP, the last also with its `if (…):` and `endif`. */
function stepsOfBraces(code: string): Step[] {
  let keyword: string | undefined;
  const tokens = /\b(?:end(?:if|for|foreach|while|switch)|for|foreach|while|do|if|elseif|else|switch)\b|[{}]|:\s*$/g;
  return Array.from(code.matchAll(tokens)).flatMap(([token]): Step[] => {
    const before = keyword;
    keyword = /^(?!end)\w/.test(token) ? token : undefined;
    if (keyword) return [];
    if (token === '{') return [before && kindOf(before)] as Step[];
    if (!token.startsWith(':')) return ['close'];
    return !before ? [] : before.startsWith('else') ? ['close', 'condition'] : [kindOf(before)];
  });
}

/** VBScript, Ruby and the template languages, which have a word for each step. */
function stepsOfWords(code: string): Step[] {
  return code.split(/[\r\n]+/).flatMap((line): Step[] => {
    const statement = line.trim();
    if (/^(end ?(if|for|select|unless)?|next( \w+)?|loop\b.*|wend|\/\w+)$/i.test(statement)) return ['close'];
    if (/^(else|els(e ?)?if\b.*|elif\b.*)$/i.test(statement)) return ['close', 'condition'];
    const keyword = /^#?(for|each|while|do|if|unless|select)\b/i.exec(statement)?.[1];
    return keyword && !/\bthen\s+\S|;$/i.test(statement) ? [kindOf(keyword)] : [];
  });
}

function stepsOf(code: string): Step[] {
  const [, opener, inner] =
    /^(<%(?![=@!]|--)|<\?(?!=|xml)(?:php)?|\{%|\{\{)-?(.*?)-?(?:[%?]>|%\}|\}\})?$/is.exec(code) ?? [];
  if (!opener || !inner) return [];
  const bare = inner.replace(STRINGS_AND_COMMENTS, '""');
  return opener.startsWith('<?') || /[{}]/.test(bare) ? stepsOfBraces(bare) : stepsOfWords(bare);
}

/** In the order of their starts. A block that is never closed, or within one piece of code, is left out. */
export function serverBlocks(text: string, masked: string): ServerBlock[] {
  const blocks: ServerBlock[] = [];
  const open: { kind: ServerBlock['kind'] | undefined; code: Range }[] = [];
  for (const code of codeIn(masked))
    for (const step of stepsOf(text.slice(code.start, code.end))) {
      if (step !== 'close') {
        open.push({ kind: step, code });
        continue;
      }
      const opened = open.pop();
      if (opened?.kind && opened.code !== code)
        blocks.push({ kind: opened.kind, start: opened.code.start, content: opened.code.end, end: code.start });
    }
  return blocks.reverse().sort((a, b) => a.start - b.start);
}
