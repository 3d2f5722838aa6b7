/**
 * One file with the source of the command's parts and the code that V8 compiled for them:
 *
 *   u32 length of the index, the index as JSON, then each part's source and code
 */
import {
  closeSync,
  fstatSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { crc32 } from 'node:zlib';

/** A draft of this age was left by a run that was killed. */
const ABANDONED_MILLISECONDS = 60_000;

export interface StoredPart {
  readonly source: Buffer;
  readonly code: Buffer;
}

interface Index {
  readonly buildId: string;
  /** Offsets count from the end of the index. */
  readonly parts: Record<
    string,
    [offset: number, sourceLength: number, codeLength: number, checksum: number]
  >;
}

export class CodeStore {
  private descriptor: number | undefined;
  private size = 0;
  private start = 0;
  private parts: Index['parts'] = {};

  /** A file that is missing or of another build gives an empty store. */
  constructor(
    private readonly path: string,
    private readonly buildId: string,
  ) {
    try {
      this.descriptor = openSync(path, 'r');
      this.size = fstatSync(this.descriptor).size;
      const indexLength = this.read(0, 4).readUInt32LE();
      const index = JSON.parse(this.read(4, indexLength).toString()) as Index;
      this.start = 4 + indexLength;
      if (index.buildId === buildId) this.parts = { ...index.parts };
    } catch {
      // The parts are then compiled from their own files.
    }
  }

  /** Nothing for a part that is damaged, which V8 would run without a check. */
  get(name: string): StoredPart | undefined {
    const place = this.parts[name];
    if (!place) return undefined;
    try {
      const [offset, sourceLength, codeLength, checksum] = place;
      const bytes = this.read(this.start + offset, sourceLength + codeLength);
      const part = { source: bytes.subarray(0, sourceLength), code: bytes.subarray(sourceLength) };
      return checksumOf(name, part) === checksum ? part : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * Adds or replaces parts, and closes the store. It throws, without calling `fresh`, if the folder cannot be written
   * or another run is at this work.
   */
  update(fresh: () => Iterable<readonly [string, StoredPart]>): void {
    const draft = `${this.path}.draft`;
    const draftTime = statSync(draft, { throwIfNoEntry: false })?.mtimeMs;
    if (draftTime !== undefined && Math.abs(Date.now() - draftTime) > ABANDONED_MILLISECONDS) rmSync(draft);
    // Whatever the umask, nobody else may write what we will run.
    const file = openSync(draft, 'wx', 0o644);
    try {
      try {
        writeFileSync(file, serialize(this.buildId, new Map([...this.soundParts(), ...fresh()])));
      } finally {
        closeSync(file);
      }
      // Windows replaces no file that is open.
      if (this.descriptor !== undefined) closeSync(this.descriptor);
      [this.descriptor, this.parts] = [undefined, {}];
      renameSync(draft, this.path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  }

  private *soundParts(): Generator<[string, StoredPart]> {
    for (const name of Object.keys(this.parts)) {
      const part = this.get(name);
      if (part) yield [name, part];
    }
  }

  private read(offset: number, length: number): Buffer {
    if (offset + length > this.size) throw new Error(`${this.path} is cut short`);
    const bytes = Buffer.allocUnsafeSlow(length);
    return bytes.subarray(0, readSync(this.descriptor!, bytes, 0, length, offset));
  }
}

/** It covers all that the index says of the part. */
function checksumOf(name: string, { source, code }: StoredPart): number {
  return crc32(code, crc32(source, crc32(`${name} ${source.length}`)));
}

function serialize(buildId: string, stored: ReadonlyMap<string, StoredPart>): Buffer {
  const parts: Index['parts'] = {};
  let offset = 0;
  for (const [name, part] of stored) {
    parts[name] = [offset, part.source.length, part.code.length, checksumOf(name, part)];
    offset += part.source.length + part.code.length;
  }
  const index = Buffer.from(JSON.stringify({ buildId, parts } satisfies Index));
  const head = Buffer.alloc(4);
  head.writeUInt32LE(index.length);
  return Buffer.concat([head, index, ...[...stored.values()].flatMap(({ source, code }) => [source, code])]);
}
