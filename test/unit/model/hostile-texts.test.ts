/** Each of these would take hours if its work grew with the square of the text. */
import assert from 'node:assert/strict';
import { textsLabelled } from '../../../src/model/resources/editable-text';
import { previewLines } from '../../../src/previews/preview-kinds';

const REPEATS = 2_000_000;

describe('a very long text from a file', () => {
  it('is listed in a table although it is full of bars', () => {
    const text = `${' | '.repeat(REPEATS)}x`;
    const lines = previewLines({ kind: 'table', columns: ['Text', '', ''], rows: [[text, '', '']] });
    assert.ok(lines.join('\n') === `Text\n${text}`);
  });

  it('is passed over as a label although it ends in a slash', () => {
    const texts = [`${'a'.repeat(REPEATS)}/`, 'Width/16'].map((label) => ({ label, editKey: '0', text: '' }));
    assert.deepEqual(textsLabelled(texts, 'WIDTH/0x10'), [texts[1]]);
  });
});
