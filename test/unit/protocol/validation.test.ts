import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MAX_BYTES_PER_REQUEST } from '../../../src/protocol/messages';
import { validateMessage } from '../../../src/protocol/validation';

/** A sound request of each kind that takes something, with only the fields that it must have. */
const SOUND = {
  checkEdit: { key: 0, field: 'id', text: '5' },
  applyEdit: { key: 0, field: 'name', text: '<img onerror=x>' },
  details: { key: 3 },
  bytes: { key: 3, offset: 0, length: MAX_BYTES_PER_REQUEST },
  summaries: { keys: [0, 1] },
  frame: { key: 3, index: 0 },
  search: { text: 'a', from: 0 },
  runCommand: { command: 'delete', targets: [{ key: 1, block: 0 }] },
  editText: { key: 3, editKey: '7', text: '' },
  openLink: { link: { to: 'file', path: ['..', 'a.vi'] } },
  interpret: { key: 3, offset: 0, type: '0004 000A' },
  setEncoding: { encoding: 'gbk' },
  runAction: { action: 'reload' },
};
const NEVER_SOUND = [undefined, null, -1, 0.5, NaN, 2 ** 53, true, {}, [null], 'x'.repeat(1_000_001)];

const request = (name: unknown, params: unknown) => ({
  kind: 'request',
  requestId: 7,
  generation: 1,
  name,
  params,
});

function assertFails(message: unknown) {
  assert.deepEqual(validateMessage(message), {
    kind: 'failure',
    requestId: 7,
    message: 'The request is malformed.',
  });
}

describe('messages from the webview', () => {
  for (const [name, params] of Object.entries(SOUND)) {
    it(`${name} passes, but not with any one field spoilt`, () => {
      assert.deepEqual(validateMessage(request(name, params)), request(name, params));
      for (const value of NEVER_SOUND) {
        assertFails(request(name, value));
        for (const field of Object.keys(params)) assertFails(request(name, { ...params, [field]: value }));
      }
    });
  }

  it('fail with a value that is out of range', () => {
    assertFails(request('bytes', { ...SOUND.bytes, length: MAX_BYTES_PER_REQUEST + 1 }));
    assertFails(request('details', { key: 0, block: -1 }));
    assertFails(request('applyEdit', { ...SOUND.applyEdit, field: 'stored' }));
    assertFails(request('runAction', { action: 'workbench.action.quit' }));
    assertFails({ ...request('details', SOUND.details), generation: '1' });
  });

  it('fail with a name that every object inherits', () => {
    for (const name of ['constructor', '__proto__', 'toString']) {
      assertFails(request(name, {}));
      assertFails(request('setEncoding', { encoding: name }));
    }
  });

  it('lose all that comes with “ready”', () => {
    assert.deepEqual(validateMessage({ kind: 'ready', extra: 1 }), { kind: 'ready' });
  });

  it('are dropped if there is nothing to reply to, and never throw', () => {
    assert.equal(validateMessage({ ...request('details', SOUND.details), requestId: '7' }), undefined);
    const property = fc.property(fc.anything(), fc.constantFrom(...Object.keys(SOUND)), (value, name) => {
      assert.equal(validateMessage(value), undefined);
      assertFails(request(value, value));
      assert.ok(validateMessage(request(name, value)));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
