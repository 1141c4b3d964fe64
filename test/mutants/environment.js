// Stryker starts Jest anew for each mutant. This environment makes that several times quicker.
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

/** One context serves all runs, so that the modules which `transform.js` keeps stay loaded and compiled. */
let shared;
/** When each test last caught a mutant, by its name. Neighbouring mutants are mostly caught by the same tests. */
const lastCatch = new Map();

/** Jest's own context looks each global up through a proxy, which takes a third of the tests' time. */
function plainContext({ global: model }) {
  const global = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  for (const key of [...Reflect.ownKeys(model), 'Uint8Array', 'ArrayBuffer'])
    if (!(key in global) || /^(Uint8Array|ArrayBuffer)$/.test(String(key))) global[key] = model[key];
  return Object.assign(global, { global, keptModules: new Map() });
}

const nameOf = ({ parent, name }) => (parent ? `${nameOf(parent)}/${name}` : '');

function likeliestFirst(block) {
  if (!block.children) return lastCatch.get(nameOf(block)) ?? 0;
  const times = new Map(block.children.map((child) => [child, likeliestFirst(child)]));
  block.children.sort((a, b) => times.get(b) - times.get(a));
  return Math.max(0, ...times.values());
}

module.exports = class extends TestEnvironment {
  isCaught = false;

  constructor(config, context) {
    super(config, context);
    this.context = this.global = shared ??= plainContext(this);
    // Otherwise the earlier runs would go on listening, and stay in memory.
    for (const key of Object.getOwnPropertySymbols(shared))
      if (/^(EVENT_HANDLERS|JEST_STATE_SYMBOL)$/.test(key.description)) delete shared[key];
    // Nobody reads where a mutant made a test fail.
    if (process.env.__STRYKER_ACTIVE_MUTANT__) shared.Error.stackTraceLimit = 0;
    shared.process.env = { ...process.env };
    this.fakeTimersModern = new this.fakeTimersModern.constructor({ config: config.projectConfig, global: shared });
  }

  handleTestEvent({ name, test }, { rootDescribeBlock }) {
    if (!process.env.__STRYKER_ACTIVE_MUTANT__) return;
    if (name === 'run_start') likeliestFirst(rootDescribeBlock);
    // Stryker's runner would go on after the first failure.
    if (name === 'test_start' && this.isCaught) test.mode = 'skip';
    if (name === 'test_done' && test.errors.length > 0) {
      this.isCaught = true;
      lastCatch.set(nameOf(test), Date.now());
    }
  }

  async teardown() {
    this.fakeTimersModern.dispose();
  }
};
