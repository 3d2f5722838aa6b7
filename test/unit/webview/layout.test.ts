import assert from 'node:assert/strict';
import { bytesPerLine } from '../../../webview/detail/hex/hex-layout';
import { TypingHistory } from '../../../webview/input/typing-history';
import { TreeLayout } from '../../../webview/tree/tree-layout';
import { displayName, formatSize } from '../../../webview/widgets/display-text';
import { rowsToDraw, scrollGeometry } from '../../../webview/widgets/scroll-geometry';
import { row } from './fixtures';

describe('webview layout', () => {
  it('flattens the open parts of the tree', () => {
    const groups = new Map([
      ['a', [row(0, { blocks: 9 }), row(1, { blocks: 2 }), row(2)]],
      ['b', [row(3)]],
    ]);
    const layout = new TreeLayout(groups, new Set(['a']), new Set([1]));
    const nodes = Array.from({ length: layout.length }, (_, index) => layout.nodeAt(index)!);
    assert.deepEqual(
      nodes.map(({ id }) => id),
      ['all', 'type:a', 'resource:0', 'resource:1', 'block:1:0', 'block:1:1', 'resource:2', 'type:b'],
    );
    assert.deepEqual(
      nodes.map(({ parentIndex }) => parentIndex ?? -1),
      [-1, -1, 1, 1, 3, 3, 1, -1],
    );
    assert.equal(layout.nodeAt(8), undefined);
  });

  it('reaches the last line of 512 MB within the height that a browser allows', () => {
    const lines = 2 ** 29 / 4;
    const { height, scale } = scrollGeometry(lines, 440);
    assert.ok(height < 2 ** 23);
    const drawn = rowsToDraw(lines, (height - 440) * scale, 440, [0]);
    assert.deepEqual([drawn[0], drawn.at(-1)], [0, lines - 1]);
    assert.ok(drawn.length < 30);
  });

  it('fits the hex line to the width', () => {
    assert.deepEqual(
      [20, 72, 73, 200].map((width) => bytesPerLine(width, 4)),
      [4, 8, 16, 32],
    );
  });
});

describe('webview text', () => {
  it('shows hidden characters, and tells a name from an id', () => {
    assert.deepEqual(['a\u202eb\n', '123', '0x1F', '', 'a ', '1a'].map(displayName), [
      'a‹U+202E›b‹LF›',
      '"123"',
      '"0x1F"',
      '""',
      '"a "',
      '1a',
    ]);
  });

  it('rounds sizes', () => {
    assert.deepEqual([1023, 1024, 217_000, 2 ** 20 - 1].map(formatSize), [
      '1023 B',
      '1.0 KB',
      '212 KB',
      '1.0 MB',
    ]);
  });

  it('undoes a run of typing as one step', () => {
    const history = new TypingHistory();
    history.record('old', 'insertText');
    history.record('n', 'insertText');
    history.record('ne', 'deleteContentBackward');
    assert.deepEqual(
      [history.undo('n'), history.undo('ne'), history.undo('old'), history.redo('old')],
      ['ne', 'old', 'old', 'ne'],
    );
  });
});
