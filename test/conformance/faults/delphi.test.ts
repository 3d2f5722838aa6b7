import assert from 'node:assert/strict';
import { replaceFromFile } from '../../../src/model/editing/file-edits';
import { decodeResource } from '../../../src/model/resources/decoding';
import { formOf } from '../../builders/delphi-forms';
import { describeFaults, readFaultFile } from '../../support/corpus';
import { find, open } from '../../support/editing';
import { accepted, reasonOf } from '../../support/edits';
import { compile } from '../../support/windows/compilers';
import { decodeAll, previewOf } from '../../support/windows/decoding';

function decodeNamed(file: string, name: string) {
  const contents = open(readFaultFile(file));
  const resource = find(contents, 10, name);
  return { contents, resource, decoded: decodeResource({ contents }, resource) };
}

describeFaults('faults in Delphi data', () => {
  it('heidisql-virtualtreesr.res: PLATFORMTARGETS names its platforms', () => {
    const { decoded } = decodeNamed('heidisql-virtualtreesr.res', 'PLATFORMTARGETS');
    assert.equal(previewOf(decoded, 'text').text, '0x3: Win32, Win64');
  });

  it('rxlib-dbexplr-16.res: the form, which has no properties, shows as text', () => {
    const { decoded } = decodeNamed('rxlib-dbexplr-16.res', 'TAPPLICATION');
    assert.equal(previewOf(decoded, 'text').text, 'object TApplication\nend\n');
  });

  it('a form is kept by its own export, replaced by a binary form, and by nothing else', () => {
    const { contents, resource, decoded } = decodeNamed('rxlib-dbexplr-16.res', 'TAPPLICATION');
    const replace = (bytes: Uint8Array) => replaceFromFile(contents, resource, { name: 'a.dfm', bytes });
    const { bytes } = decoded.toFile!();
    assert.equal(accepted(replace(bytes)).container, contents);
    assert.deepEqual(accepted(replace(formOf())).subjects[0].stored, formOf());
    assert.match(
      reasonOf(replace(Buffer.from(Buffer.from(bytes).toString().replace('end', '  Tag = 1\r\nend')))),
      /it is text/,
    );
    assert.match(reasonOf(replace(formOf().subarray(0, -1))), /past the end/);
    assert.match(reasonOf(replace(formOf().subarray(4))), /TPF0/);
  });
});

describe('faults in dialogs', () => {
  it('rectangles are filled, and controls have the scroll bars and borders of their styles', function () {
    const cases: [string, number, object][] = [
      ['static', 4, { shade: 'black', isFilled: true }],
      ['static', 5, { shade: 'grey', isFilled: true }],
      ['static', 6, { shade: 'white', isFilled: true }],
      ['static', 7, { shade: 'black' }],
      ['static', 9, { shade: 'white' }],
      ['static', 0x12, {}],
      ['static', 0x1000, { hasBorder: true }],
      ['listbox', 0xa00000, { scrollBars: ['vertical'] }],
      ['edit', 0xb00004, { scrollBars: ['vertical', 'horizontal'] }],
      ['edit', 0, { hasBorder: false }],
      ['combobox', 0x200003, {}],
      ['combobox', 0x200001, { scrollBars: ['vertical'] }],
    ];
    const lines = cases.map(([name, style]) => `CONTROL "", 1, "${name}", ${style}, 0, 0, 40, 40`);
    const file = compile(this, 'llvm-rc', `1 DIALOG 0, 0, 99, 99\nBEGIN\n${lines.join('\n')}\nEND\n`);
    const looks = previewOf(decodeAll(file)[0], 'dialog').controls.map((control) =>
      Object.fromEntries(
        Object.entries(control).filter(([key]) =>
          ['shade', 'isFilled', 'hasBorder', 'scrollBars'].includes(key),
        ),
      ),
    );
    assert.deepEqual(
      looks,
      cases.map(([, , expected]) => expected),
    );
  });
});
