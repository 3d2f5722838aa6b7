/** What a conversion loses. For a picture it is measured, by drawing what was stored. */
import { unlessFaulty } from '../../binary/format-error';
import type { Converted } from '../../formats/contract/editing';
import type { DecodeContext, Resource } from '../../formats/contract/format';
import { pictureLosses } from '../../media/importing/picture-losses';
import { readPicture } from '../../media/importing/read-picture';
import type { Picture } from '../../media/media-types';
import { decodeResource } from '../resources/decoding';
import type { Edited } from './apply-changes';

/** `resource` is the one that now holds the content. */
export function withLosses(
  edited: Edited,
  { drawnFrom, losses: stated = [] }: Converted,
  context: DecodeContext,
  resource: Resource,
  block?: number,
): Edited {
  const measured = drawnFrom ? leastLosses(drawnFrom, picturesOf(context, resource, block)) : [];
  const losses = [...measured, ...stated];
  return losses.length > 0 ? { ...edited, losses, cautions: [...losses, ...edited.cautions] } : edited;
}

/** Whether the resource is one picture, with these very pixels. */
export function showsAlready(
  given: Picture,
  context: DecodeContext,
  resource: Resource,
  block?: number,
): boolean {
  const { preview } = decodeResource(context, resource, block);
  return (
    preview.kind === 'image' &&
    preview.picture.encoding === 'rgba' &&
    given.bytes.length === preview.picture.bytes.length &&
    pictureLosses(given, preview.picture).length === 0
  );
}

/** Of a set, the member that is truest to the picture counts, and of equals the largest. */
function leastLosses(given: Picture, stored: Picture[]): string[] {
  const each = stored.sort((a, b) => b.width - a.width).map((picture) => pictureLosses(given, picture));
  return each.sort((a, b) => a.length - b.length)[0] ?? [];
}

function picturesOf(context: DecodeContext, resource: Resource, block?: number): Picture[] {
  const { preview } = decodeResource(context, resource, block);
  const pictures =
    preview.kind === 'image' ? [preview.picture] : preview.kind === 'imageSet' ? preview.pictures : [];
  return pictures.flatMap((picture) =>
    picture.encoding === 'rgba' ? picture : (unlessFaulty(() => readPicture(picture.bytes)) ?? []),
  );
}
