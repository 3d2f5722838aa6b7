/** What a review keeps while its tab is hidden, and through a reload. */
import type { ShownFrames } from '../../src/previews/scene/queries';
import { type Both, both } from '../../src/protocol/review-messages';
import { fieldsOf, isText, listOf } from '../app/stored-values';
import type { Camera } from '../drawing/canvas/camera';
import { parseViewpoint } from '../drawing/drawing-state';

export interface ReviewState {
  /** The key of the selected row. */
  selected: string | null;
  /** The keys of the rows that are unfolded. */
  unfolded: string[];
  drawing: string | null;
  /** In the coordinates of the new version. Null fits the whole drawing. */
  camera: Camera | null;
  frames: Both<ShownFrames>;
  isStacked: boolean;
  keepsColours: boolean;
  /** The drawings' share of the height. Without one, the list takes what it needs. */
  share: number | undefined;
}

export function parseReviewState(stored: unknown): ReviewState {
  const { selected, unfolded, drawing, camera, frames, isStacked, keepsColours, share } = fieldsOf(stored);
  return {
    selected: isText(selected) ? selected : null,
    unfolded: listOf(unfolded, isText),
    drawing: isText(drawing) ? drawing : null,
    camera: parseViewpoint({ camera }).camera,
    frames: both((version) => parseViewpoint({ frames: fieldsOf(frames)[version] }).frames),
    isStacked: isStacked === true,
    keepsColours: keepsColours === true,
    share: typeof share === 'number' && share > 0 && share < 1 ? share : undefined,
  };
}
