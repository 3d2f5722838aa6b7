/** OS/2 has the same container as 16-bit Windows, but other type numbers and payloads. */
import { hasSignature } from '../../../binary/bytes';
import type { Contents } from '../../contract/format';
import { isWide, type WindowsResource } from '../resource';

/** OS/2 keeps the file header on its pointers (type 1) and bitmaps (type 2). */
const PICTURE_SIGNATURES = ['BA', 'BM', 'IC', 'CI', 'PT', 'CP'];

const verdicts = new WeakMap<readonly WindowsResource[], boolean>();

export function isOs2(contents: Contents<WindowsResource>): boolean {
  if (isWide(contents)) return false;
  const { resources } = contents;
  const verdict = verdicts.get(resources) ?? resources.some(isOs2Picture);
  verdicts.set(resources, verdict);
  return verdict;
}

function isOs2Picture({ type, stored }: WindowsResource): boolean {
  return (
    (type === 1 || type === 2) && PICTURE_SIGNATURES.some((signature) => hasSignature(stored, signature))
  );
}
