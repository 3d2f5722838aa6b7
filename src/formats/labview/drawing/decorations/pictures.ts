/** The pictures that a VI holds. A shape's image id is positive if it names one of them. */
import { unlessFaulty } from '../../../../binary/format-error';
import type { Box, Picture } from '../../../../media/media-types';
import type { SceneItem } from '../../../../previews/scene/scene';
import type { Resource } from '../../../contract/format';
import { memoize } from '../../../shared/memo';
import { findResource } from '../../../shared/resources-by-type';
import type { HeapRecord } from '../../heap/heap-record';
import { decodeEmbeddedPng } from '../../payloads/picture';
import { readRawPicture } from '../../payloads/raw-picture';
import type { Placed } from '../../vi/label';
import type { ViFile } from '../../vi/vi-file';
import type { DrawingContext } from '../drawing-context';
import { withoutStrayAlpha } from './stray-alpha';

const PICTURE_TYPES = ['MNGI', 'PNGI', 'DSIM'];

/** The `Image` of a shape. One with several states has a table of them, and `state` is by default the saved one. */
export function imageOf(shape: HeapRecord, state = shape.integer('index')): HeapRecord | undefined {
  const entry = shape.field('table')?.children.find(({ index }) => index === state);
  return entry?.field('Image') ?? entry ?? shape.field('image');
}

export function imageIdOf(shape: HeapRecord, state?: number): number {
  return imageOf(shape, state)?.integer('ImageResID') ?? 0;
}

function pictureOf(imageId: number, { contents }: ViFile): Picture | undefined {
  if (imageId <= 0) return undefined;
  for (const type of PICTURE_TYPES) {
    const resource = findResource(contents, type, imageId);
    const picture = resource && pictureIn(resource);
    if (picture) return picture;
  }
  return undefined;
}

/** Nothing unless the shape is a picture that the VI holds. */
export function drawShapeImage(
  { record, box }: Pick<Placed, 'record' | 'box'>,
  context: DrawingContext,
  state?: number,
): SceneItem[] | undefined {
  return drawPicture(imageIdOf(record, state), box, context);
}

/** Nothing if the VI holds no such picture, or the drawing has shown it too often. */
export function drawPicture(imageId: number, box: Box, context: DrawingContext): SceneItem[] | undefined {
  const picture = pictureOf(imageId, context.vi);
  return picture && context.admits(picture) ? [{ kind: 'image', ...box, picture }] : undefined;
}

const pictureIn = memoize(({ type, stored }: Resource): Picture | undefined => {
  const preview = unlessFaulty(() => decodeEmbeddedPng(stored))?.preview;
  if (preview?.kind !== 'image')
    return type === 'DSIM' ? unlessFaulty(() => readRawPicture(stored)) : undefined;
  return type === 'DSIM' ? withoutStrayAlpha(preview.picture) : preview.picture;
});
