import { noise } from './docx';

const [FAT_SECTOR, END, NONE] = [-3, -2, -1];

/** What Word writes for a file with a password: an OLE container with two streams, here of noise. */
export function encryptedFile() {
  const file = Buffer.alloc(512 * 19);
  const put = (offset, ...values) => values.forEach((value, index) => file.writeInt32LE(value, offset + 4 * index));
  file.write('d0cf11e0a1b11ae1', 'hex');
  file.write('3e000300feff09000600', 24, 'hex');
  file.fill(0xff, 76, 1024);
  put(44, 1, 1, 0, 4096, END, 0, END, 0, 0);
  put(512, FAT_SECTOR, END, 3, 4, 5, 6, 7, 8, 9, END, 11, 12, 13, 14, 15, 16, 17, END);
  const entry = (index, name, type, right, child, start, size) => {
    const offset = 1024 + 128 * index;
    file.write(name, offset, 'utf16le');
    file.set([2 * name.length + 2, 0, type, 1], offset + 64);
    put(offset + 68, NONE, right, child);
    put(offset + 116, start, size);
  };
  entry(0, 'Root Entry', 5, NONE, 1, END, 0);
  entry(1, 'EncryptionInfo', 2, 2, NONE, 2, 4096);
  entry(2, 'EncryptedPackage', 2, NONE, NONE, 10, 4096);
  file.set(noise(8192), 1536);
  return new Uint8Array(file);
}
