/** Git LFS has no filter that is sure to use what it holds and fetch nothing, so this looks into its store. */
import { checkLimit } from '../../binary/limits';
import type { LocalDisk } from '../../disk/local-disk';
import { ContentHash } from '../files/content-hash';

const LARGEST_POINTER = 1024;
/** A pointer with extensions has more lines, and its stored content is not the file. */
const POINTER = /^version \S*git-lfs\S*\r?\noid sha256:([0-9a-f]{64})\r?\nsize (\d+)\s*$/;

/** Nothing unless `bytes` are a pointer, and the store holds the very content that it names. */
export async function storedLfsContent(
  bytes: Uint8Array,
  findStore: () => Promise<string>,
  disk: Pick<LocalDisk, 'readStart'>,
): Promise<Uint8Array | undefined> {
  const [, hash, size] = POINTER.exec(new TextDecoder().decode(bytes.subarray(0, LARGEST_POINTER))) ?? [];
  if (!hash) return undefined;
  checkLimit('fileSize', Number(size));
  const path = `${await findStore()}/objects/${hash.slice(0, 2)}/${hash.slice(2, 4)}/${hash}`;
  const stored = await disk.readStart(path, Number(size)).catch(() => undefined);
  return stored && (await ContentHash.keeping(stored.bytes).hash()) === hash ? stored.bytes : undefined;
}
