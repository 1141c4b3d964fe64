import '../../support/seed-properties';
import { runSequences } from './sequences';

const count = Number(process.argv[2] ?? 10_000);

void runSequences(count).then((seen) =>
  console.log(`${count} sequences held the invariants. Met on the way: ${[...seen].filter(Boolean).sort().join(', ')}`),
);
