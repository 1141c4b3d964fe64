const swc = require('@swc/jest').createTransformer();

/** Neither mutated nor importing anything that is. */
const IS_KEPT = /[\\/](src[\\/](formats|sandbox|soap|wcm|xml)|node_modules)[\\/]/;

/** Compiles as the other tests do, but a module that no mutant touches is loaded only in the first run. */
module.exports = {
  getCacheKey: (source, path, options) => `kept-${swc.getCacheKey(source, path, options)}`.slice(0, 32),
  process(source, path, options) {
    const { code } = swc.process(source, path, options);
    if (!IS_KEPT.test(path)) return { code };
    const reuse = 'if (keptModules.has(__filename)) module.exports = keptModules.get(__filename).exports;';
    return { code: `${reuse} else { keptModules.set(__filename, module); (function () {${code}\n}).call(exports); }` };
  },
};
