import { bytesToHex, equalBytes } from '../../binary/bytes';

/** Tells whether a file still holds what it held. Files are compared by content, never by time. */
export class ContentHash {
  /** A large file takes long to hash, so `bytes` are hashed only when there is a need. */
  private constructor(
    private readonly bytes: Uint8Array | undefined,
    private knownHash?: Promise<string | undefined>,
  ) {}

  static keeping(bytes: Uint8Array): ContentHash {
    return new ContentHash(bytes);
  }

  /** For bytes that nothing else holds on to. */
  static hashing(bytes: Uint8Array): ContentHash {
    return new ContentHash(undefined, sha256(bytes));
  }

  /** Without a hash, for a file that could not be read. */
  static fromHash(hash: string | undefined): ContentHash {
    return new ContentHash(undefined, Promise.resolve(hash));
  }

  hash(): Promise<string | undefined> {
    return (this.knownHash ??= sha256(this.bytes!));
  }

  async equals(other: ContentHash): Promise<boolean> {
    if (this.bytes && other.bytes) return equalBytes(this.bytes, other.bytes);
    return (await this.hash()) === (await other.hash());
  }
}

async function sha256(bytes: Uint8Array): Promise<string> {
  return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>)));
}
