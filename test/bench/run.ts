import { cpus } from 'node:os';
import { benchCodec } from './codec';
import { benchGateway } from './gateway';
import { benchPages } from './pages';
import { benchPane } from './pane';

const PARTS = { codec: benchCodec, pages: benchPages, gateway: benchGateway, pane: benchPane };

async function run(names) {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) await PARTS[name]();
}

void run(process.argv.slice(2));
