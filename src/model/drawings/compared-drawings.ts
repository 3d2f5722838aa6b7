/** What the editor's review and the command's page both ask of the two versions of a file. */
import { equalBytes } from '../../binary/bytes';
import type { Contents } from '../../formats/contract/format';
import type { Picture } from '../../media/media-types';
import type { DrawingInfo } from '../../previews/scene/scene';

export function drawingsIn(contents: Contents | undefined): DrawingInfo[] {
  return contents?.format.drawings?.list(contents) ?? [];
}

/** Nothing if both have the same icon, or neither has one. */
export function changedIcons(
  oldContents: Contents | undefined,
  newContents: Contents | undefined,
): { before: Picture | undefined; after: Picture | undefined } | undefined {
  const [before, after] = [oldContents, newContents].map((each) => each?.format.drawings?.iconOf?.(each));
  const isSame = before && after ? equalBytes(before.bytes, after.bytes) : before === after;
  return isSame ? undefined : { before, after };
}
