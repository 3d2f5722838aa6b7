import assert from 'node:assert/strict';
import { parseReviewState } from '../../../webview/review/review-state';

describe('the saved state of a review', () => {
  it('is read whole, in the form in which it was first released', () => {
    const stored = {
      selected: '2',
      unfolded: ['appearance'],
      drawing: 'diagram',
      camera: { x: 10, y: -20, zoom: 1.5 },
      frames: { before: { '43': 1 }, after: { '43': 2 } },
      isStacked: true,
      keepsColours: true,
      share: 0.6,
    };
    assert.deepEqual(JSON.parse(JSON.stringify(parseReviewState(stored))), stored);
  });
});
