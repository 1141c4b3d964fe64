// An ESLint rule that holds built-in APIs to a list of browsers, by MDN's data.
// It goes by types, because only they tell that `list.with()` is an array's method.
import { createRequire } from 'node:module';
import ts from 'typescript';

/** @typedef {NonNullable<Parameters<import('eslint').SourceCode['getText']>[0]>} SyntaxNode */
/** @typedef {import('@mdn/browser-compat-data').Identifier} Feature */
/** @typedef {import('@mdn/browser-compat-data').BrowserName} BrowserName */
/** @typedef {{ browsers: Record<string, { name: string, version: string }>, optional?: string[], isCheck?: boolean }} Options */

/** @type {import('@mdn/browser-compat-data').CompatData} */
const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');
/** @type {Record<string, Feature | undefined>} */
const GLOBALS = { ...api.Window, ...api, ...javascript.builtins };

/** @type {(typeName: string) => string} */
const mdnName = (typeName) =>
  typeName
    .replace(/^Readonly|Constructor$/g, '')
    .replace(/^IteratorObject$/, 'Iterator')
    .replace(/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/, 'TypedArray');

/** @type {(declaration: ts.Node) => string | undefined} */
function ownerOf({ parent }) {
  if (ts.isInterfaceDeclaration(parent)) return parent.name.text;
  const holder = parent.parent;
  return holder && (ts.isVariableDeclaration(holder) || ts.isModuleDeclaration(holder))
    ? holder.name.getText()
    : undefined;
}

/** A member of a mixin is listed under the interfaces that include it. @type {(type: ts.Type) => string[]} */
function lineageOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(lineageOf);
  return [type.getSymbol()?.name ?? '', ...(type.getBaseTypes() ?? []).flatMap(lineageOf)];
}

/** The version since which a browser has the feature, or Infinity. @type {(feature: Feature, browser: string) => number} */
function since(feature, browser) {
  const versions = [feature.__compat?.support[/** @type {BrowserName} */ (browser)] ?? []]
    .flat()
    .filter((it) => it.version_added && !it.flags && !it.prefix && !it.alternative_name)
    // A partial implementation ends where the full one begins.
    .filter((it) => !it.version_removed || it.partial_implementation)
    .map((it) => parseFloat(String(it.version_added).replace('≤', '')) || Infinity);
  return Math.min(...versions);
}

/** @type {import('eslint').Rule.RuleModule} */
export const browserSupport = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const { browsers, optional = [], isCheck } = /** @type {Options} */ (context.options[0]);
    /** @type {{ program: ts.Program, getTypeAtLocation: (node: unknown) => ts.Type }} */
    const { program, getTypeAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    /** @type {Feature[]} */
    const used = [];

    /** @type {(node: SyntaxNode, label: string, feature: Feature | undefined) => void} */
    function hold(node, label, feature) {
      if (!feature?.__compat || optional.some((it) => `${label}.`.startsWith(`${it}.`))) return;
      used.push(feature);
      const lacking = Object.entries(browsers)
        .filter(([id, { version }]) => since(feature, id) > Number(version))
        .map(([, { name, version }]) => `${name} ${version}`);
      if (lacking.length > 0) context.report({ node, message: `${label} is missing in ${lacking.join(', ')}.` });
    }

    /** @type {(object: SyntaxNode, key: SyntaxNode) => void} */
    function holdMember(object, key) {
      if (key.type !== 'Identifier') return;
      const type = checker.getApparentType(getTypeAtLocation(object).getNonNullableType());
      const declaration = type
        .getProperty(key.name)
        ?.declarations?.find((it) => program.isSourceFileDefaultLibrary(it.getSourceFile()));
      if (!declaration) return;
      for (const owner of [ownerOf(declaration) ?? 'Window', ...lineageOf(type)].map(mdnName)) {
        const members = owner === 'Window' ? GLOBALS : GLOBALS[owner];
        const feature = [key.name, `${key.name}_static`].map((it) => members?.[it]).find((it) => it?.__compat);
        if (feature) return hold(key, owner === 'Window' ? key.name : `${owner}.${key.name}`, feature);
      }
    }

    return {
      MemberExpression: (node) => (node.computed ? undefined : holdMember(node.object, node.property)),
      Property: (node) =>
        node.parent.type === 'ObjectPattern' && !node.computed ? holdMember(node.parent, node.key) : undefined,
      'Program:exit'(node) {
        const { through, variables } = context.sourceCode.getScope(node);
        for (const reference of [...through, ...variables.flatMap((it) => it.references)]) {
          const { identifier } = reference;
          if (!('isValueReference' in reference) || reference.isValueReference)
            hold(identifier, identifier.name, GLOBALS[identifier.name]);
        }
        if (!isCheck) return;
        for (const [id, { name, version }] of Object.entries(browsers))
          if (used.every((feature) => since(feature, id) < Number(version)))
            context.report({ node, message: `This check lets ${name} before ${version} pass.` });
      },
    };
  },
};
