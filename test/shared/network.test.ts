import { networkRows } from '../support/network-rows';
import { startPeer } from '../support/shared';

let peer;
beforeAll(async () => (peer = await startPeer()));
beforeEach(() => peer.control('reset'));
afterAll(() => peer.close());

describe('against Apache Axis', () =>
  networkRows(() => ({ url: peer.url, fail: (method, mode) => peer.control(`fail/${method}/${mode}`) })));
