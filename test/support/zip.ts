import { inflateRawSync } from 'node:zlib';

/** The files of a ZIP archive that has no comment, by name. */
export function filesOfZip(zip: Buffer) {
  const files = new Map<string, Buffer>();
  const end = zip.length - 22;
  for (let entry = zip.readUInt32LE(end + 16); entry < end;) {
    const [name, extra, comment] = [28, 30, 32].map((field) => zip.readUInt16LE(entry + field));
    const header = zip.readUInt32LE(entry + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const stored = zip.subarray(start, start + zip.readUInt32LE(entry + 20));
    const isDeflated = zip.readUInt16LE(entry + 10) === 8;
    files.set(
      zip.toString('utf8', entry + 46, entry + 46 + name),
      isDeflated ? inflateRawSync(stored) : stored,
    );
    entry += 46 + name + extra + comment;
  }
  return files;
}
