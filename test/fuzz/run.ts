import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import { TARGETS } from './targets';

const [CASE_LIMIT_MS, MEMORY_MB] = [5000, 512];

function fuzz({ name, seconds }) {
  const end = Date.now() + seconds * 1000;
  for (let seed = Number(process.env.TEST_SEED ?? 1); Date.now() < end; seed++) {
    parentPort.postMessage(seed);
    TARGETS[name](seed);
  }
}

/** In a worker, so that a hang or a glut of memory ends with its seed. */
function watch(name, seconds) {
  const worker = new Worker(`require('tsx/cjs'); require(${JSON.stringify(__filename)});`, {
    eval: true,
    workerData: { name, seconds },
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
  });
  let [seed, cases, timer] = [0, 0, undefined];
  const fail = (why) => {
    console.log(`${name}, seed ${seed}: ${why}`);
    process.exitCode = 1;
    void worker.terminate();
  };
  worker.on('message', (next) => {
    [seed, cases] = [next, cases + 1];
    clearTimeout(timer);
    timer = setTimeout(fail, CASE_LIMIT_MS, 'it hangs');
  });
  worker.on('error', (error) => fail(error.stack.replace(/x{50,}/g, 'x…').slice(0, 2000)));
  worker.on('exit', () => (clearTimeout(timer), console.log(`${name}: ${cases} cases`)));
}

if (!isMainThread) fuzz(workerData);
else
  for (const name of process.argv[3] ? [process.argv[3]] : Object.keys(TARGETS))
    watch(name, Number(process.argv[2] ?? 180));
