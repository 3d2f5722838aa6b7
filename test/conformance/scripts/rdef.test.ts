import assert from 'node:assert/strict';
import type { BeosResource } from '../../../src/formats/beos/container/layout';
import { inByteOrder } from '../../../src/formats/beos/editing/byte-order';
import { parseMessage } from '../../../src/formats/beos/payloads/message/message';
import { Refusal } from '../../../src/formats/contract/refusal';
import { exportScript } from '../../../src/model/exporting/script';
import { buildBeos } from '../../builders/beos';
import { corpusFiles, describeCorpus, readCorpusFile } from '../../support/corpus';
import { assertSameBytes, open } from '../../support/editing';
import { type RdefValue, readRdef } from '../../support/rdef-reader';

function assertValue(
  value: RdefValue,
  resource: Pick<BeosResource, 'type' | 'stored' | 'byteOrder'>,
  where: string,
) {
  assert.equal(value.type, resource.type, where);
  if (!value.message) {
    const little = inByteOrder(resource as BeosResource, 'little');
    const expected = little instanceof Refusal ? resource.stored : little.stored;
    assertSameBytes(new Uint8Array(value.data), expected, where);
    return;
  }
  const { what, fields, byteOrder } = parseMessage(resource.stored);
  const items = fields.flatMap(({ name, type, items }) =>
    items.map(({ bytes }) => ({ name, type, stored: bytes, byteOrder })),
  );
  assert.equal(value.message.what, what, where);
  assert.deepEqual(
    value.message.items.map(({ name }) => name),
    items.map(({ name }) => name),
    where,
  );
  value.message.items.forEach((item, index) => assertValue(item, items[index], `${where} ${item.name}`));
}

function exported(bytes: Uint8Array) {
  const script = exportScript(open(bytes), 'in.rsrc');
  if (script instanceof Refusal) assert.fail(script.reason);
  const text = new TextDecoder('utf-8', { fatal: true }).decode(script.files[0].bytes);
  const read = readRdef(text, (file) => script.files.find(({ name }) => name === file)!.bytes);
  return { ...script, text, read };
}

function assertReturns(bytes: Uint8Array, where: string) {
  const { read, text } = exported(bytes);
  const resources = open(bytes).resources as BeosResource[];
  assert.deepEqual(
    read.map(({ id, name }) => [id, name]),
    resources.map(({ id, name }) => [id, name ?? '']),
    where,
  );
  read.forEach((value, index) => assertValue(value, resources[index], `${where} ${value.type} ${value.id}`));
  return text;
}

describe('an .rdef script', () => {
  it('spells the application’s resources, numbers and awkward text', () => {
    const text = assertReturns(
      buildBeos([
        { type: 'MIMS', id: 1, name: 'BEOS:APP_SIG', data: 'application/x-vnd.tulip\0' },
        { type: 'APPF', id: 1, name: 'BEOS:APP_FLAGS', data: '\x05\0\0\0' },
        { type: 'APPV', id: 2, data: '\x03' + '\0'.repeat(339) },
        { type: 'VICN', id: 101, name: 'BEOS:ICON', data: 'ncif\0\0\0' },
        { type: 'SHRT', id: -4, name: 'Grüße', data: '\xFE\xFF' },
        { type: 'FLOT', id: 1, data: new Uint8Array(Float32Array.of(0.1).buffer) },
        { type: 'DBLE', id: 1, data: new Uint8Array(Float64Array.of(1e300).buffer) },
        { type: 'CSTR', id: 1, name: '";\n#include "x', data: '\\" \xFF\0' + '7\0' },
        { type: "'\n\0\xFF", id: 1, data: '' },
        { type: 'PNG ', id: 1, name: '../"up', data: 'picture' },
      ]),
      'ours',
    );
    assert.deepEqual(
      text
        .trim()
        .split('\n\n')
        .filter((line) => !line.includes('app_version')),
      [
        'resource app_signature "application/x-vnd.tulip";',
        'resource app_flags B_MULTIPLE_LAUNCH | B_BACKGROUND_APP;',
        'resource vector_icon $"6E636966000000";',
        'resource(-4, "Grüße") (int16) -2;',
        'resource(1) 0.1;',
        'resource(1) (double) 1.0e+300;',
        String.raw`resource(1, "\";\n#include \"x") "\\\" \377\0007";`,
        'resource(1) #0x270a00ff $"";',
        `resource(1, "../\\"up") #'PNG ' import "PNG-image-1-_.__up.png";`,
      ],
    );
  });

  it('reports a second resource of one type and id, and keeps its data', () => {
    const { read, files, warnings } = exported(
      buildBeos(['a', 'b'].map((data) => ({ type: 'DATA', id: 1, data }))),
    );
    assert.equal(read.length, 1);
    assert.deepEqual([...files[1].bytes], [0x62]);
    assert.match(warnings.join(), /left out, because another has its type and id/);
  });
});

describeCorpus('.rdef scripts of the corpus', () => {
  it('give back every resource, and every field of a message', () => {
    const files = corpusFiles('beos').map((name) => ({ name, bytes: readCorpusFile('beos', name) }));
    const texts = files
      .filter(({ bytes }) => open(bytes).resources.length > 0)
      .map(({ name, bytes }) => assertReturns(bytes, name));
    for (const keyword of ['app_signature', 'app_flags', 'app_version', 'vector_icon', 'file_types message'])
      assert.ok(texts.filter((text) => text.includes(keyword)).length > 5, keyword);
  });
});
