import { indexesOf } from '../../../media/importing/palettes';
import { readPicture } from '../../../media/importing/read-picture';
import { packRows } from '../../../media/importing/rows';
import { fitted, square } from '../../../media/importing/scaling';
import { onWhite } from '../../../media/importing/transparency';
import type { Converted, Destination, ImportedFile } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { withStored } from '../../shared/replace-stored';
import { findResource } from '../../shared/resources-by-type';
import type { LabviewResource } from '../container/layout';
import { isLibrary } from '../library/members';
import { DEPTHS, SIDE } from '../payloads/icon';

const ONLY_THE_COPY = 'This changes only the library’s copy of the icon. The member keeps its own.';

/** A picture becomes the icon at every depth that the VI has. */
export function convertIcon(
  { bytes }: ImportedFile,
  { type, replacing }: Destination<LabviewResource>,
  contents: Contents<LabviewResource>,
): Converted<LabviewResource> | undefined {
  const depths = Object.entries(DEPTHS);
  const own = depths.find(([each]) => each === type);
  const drawnFrom = own && readPicture(bytes);
  if (!drawnFrom) return undefined;
  const picture = onWhite(fitted(drawnFrom, square(SIDE)));
  const payloadOf = ({ palette, bitsPerPixel }: (typeof own)[1]): Uint8Array =>
    packRows(indexesOf(picture, palette), { ...square(SIDE), bitsPerPixel });
  const siblings = depths.flatMap(([each, depth]) => {
    const sibling = replacing && each !== type && findResource(contents, each, replacing.id);
    return sibling ? withStored(sibling, payloadOf(depth)) : [];
  });
  return {
    payload: payloadOf(own[1]),
    siblings,
    drawnFrom,
    losses: isLibrary(contents) ? [ONLY_THE_COPY] : [],
  };
}
