import { equalBytes } from '../../binary/bytes';
import type { DecodeContext, Resource } from '../../formats/contract/format';
import type { Picture } from '../../media/media-types';
import { representativePicture } from '../../previews/thumbnail';
import { decodeResource } from '../resources/decoding';
import type { Comparison } from './compare';
import { changeSubject } from './short-form';

export interface PictureChange {
  readonly subject: string;
  readonly before: Picture | undefined;
  readonly after: Picture | undefined;
}

type Companions = Omit<DecodeContext, 'contents'>;

/** The pictures of resources that were added, removed or changed, members' too. */
export function* changedPictures(
  comparison: Comparison,
  companions: Companions = {},
): Generator<PictureChange> {
  for (const change of comparison.changes) {
    const subject = changeSubject(comparison, change);
    const member = change.content?.member;
    for (const inner of member ? changedPictures(member) : [])
      yield { ...inner, subject: `${subject} › ${inner.subject}` };
    if (member || (change.before && change.after && !change.content)) continue;
    const oldPictures = picturesOf({ ...companions, contents: comparison.before }, change.before);
    const newPictures = picturesOf({ ...companions, contents: comparison.after }, change.after);
    for (const key of new Set([...oldPictures.keys(), ...newPictures.keys()])) {
      const [before, after] = [oldPictures.get(key), newPictures.get(key)];
      if (!before || !after || !samePicture(before, after)) yield { subject, before, after };
    }
  }
}

/** The pictures of a set go by caption, so that one more does not shift the others. */
function picturesOf(context: DecodeContext, resource: Resource | undefined): Map<string, Picture> {
  if (!resource) return new Map();
  const decoded = decodeResource(context, resource);
  if (decoded.preview.kind !== 'imageSet') {
    const picture = representativePicture(decoded);
    return new Map(picture && [['', picture]]);
  }
  const counts = new Map<string, number>();
  return new Map(
    decoded.preview.pictures.map((picture) => {
      const caption = picture.caption ?? '';
      counts.set(caption, (counts.get(caption) ?? 0) + 1);
      return [`${counts.get(caption)} ${caption}`, picture];
    }),
  );
}

function samePicture(left: Picture, right: Picture): boolean {
  return left.width === right.width && equalBytes(left.bytes, right.bytes);
}
