import { fromBlob, inFields, isLarge, toBlob } from '../../../src/hosts/browser/large-bytes';
import { noise } from '../../support/docx';

test('large content in a field becomes a Blob once, and comes back whole', async () => {
  const bytes = new Uint8Array(noise(5_000_001));
  const send = (value) => inFields(value, (field) => (isLarge(field) ? toBlob(field) : field));
  const sent = await send({ format: 'docx', bytes });
  expect(sent.bytes).toBeInstanceOf(Blob);
  expect(await send(bytes)).toBe(sent.bytes);
  const received = await inFields(sent, fromBlob);
  expect([received.format, Buffer.compare(received.bytes, bytes)]).toEqual(['docx', 0]);
});

test.each([[undefined], ['text'], [[1, 2]], [new Map([[1, 2]])], [new Date(0)]])(
  '%p passes as it is',
  async (value) => {
    expect(await inFields(value, fromBlob)).toBe(value);
  },
);
