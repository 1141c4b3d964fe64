import { buildDocx } from './docx/build';
import { Package } from './docx/package';

export function blankDocx(): Uint8Array {
  return buildDocx('');
}

export function isBlank(bytes: Uint8Array): boolean {
  const docx = Package.open(bytes);
  return [docx.main, ...docx.related(docx.main, 'header'), ...docx.related(docx.main, 'footer')].every(
    (name) =>
      !docx
        .xml(name)
        ?.descendants()
        .some((element) => /^(t|drawing|pict|object|tbl)$/.test(element.name)),
  );
}
