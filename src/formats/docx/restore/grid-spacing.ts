import { wordAttribute } from '../package/canonical';
import type { Package } from '../package/package';
import { mapTree, withValue } from '../package/tree';

const LARGEST = 2 ** 31 - 1;

/** LibreOffice writes a negative spacing of the page's grid without its sign, which Microsoft's SDK rejects. */
export function mendGridSpacing(docx: Package): void {
  const root = docx.xml(docx.main);
  if (!root?.descendants('docGrid').some((grid) => Number(wordAttribute(grid, 'charSpace')) > LARGEST)) return;
  const mended = mapTree(root, (each) =>
    each.name === 'docGrid' ? withValue(each, 'charSpace', String(Number(wordAttribute(each, 'charSpace')) | 0)) : each,
  );
  docx.set(docx.main, mended.toXml());
}
