/** OS/2 has the same container as 16-bit Windows, but other type numbers and payloads. */
import { hasSignature } from '../../../binary/bytes';
import type { Contents } from '../../contract/format';
import { memoize } from '../../shared/memo';
import { isWide, type WindowsResource } from '../resource';

/** OS/2 keeps the file header on its pointers (type 1) and bitmaps (type 2). */
const PICTURE_SIGNATURES = ['BA', 'BM', 'IC', 'CI', 'PT', 'CP'];

const hasOs2Picture = memoize((resources: readonly WindowsResource[]) => resources.some(isOs2Picture));

export function isOs2(contents: Contents<WindowsResource>): boolean {
  return !isWide(contents) && hasOs2Picture(contents.resources);
}

function isOs2Picture({ type, stored }: WindowsResource): boolean {
  return (
    (type === 1 || type === 2) && PICTURE_SIGNATURES.some((signature) => hasSignature(stored, signature))
  );
}
