import '../../support/seed-properties';
import { runSequences } from './sequences';

const count = Number(process.argv[2] ?? 5000);

void runSequences(count).then((met) =>
  console.log(`${count} sequences held the invariants. Met on the way: ${[...met].sort().join(', ')}`),
);
