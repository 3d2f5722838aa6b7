import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/project.mjs';
import type { Container, Resource } from '../../../src/formats/contract/format';
import { replaceText } from '../../../src/model/editing/content-edits';
import { addFile, replaceFromFile } from '../../../src/model/editing/file-edits';
import { UnfitContent } from '../../../src/model/editing/structure-check';
import { exportFiles } from '../../../src/model/exporting/export';
import { payloadOf } from '../../../src/model/resources/payload';
import { buildBeos } from '../../builders/beos';
import { FOREIGN_FILES } from '../../builders/foreign-files';
import { buildFork } from '../../builders/mac';
import { describeFaults, readFaultFile } from '../../support/corpus';
import { assertSameBytes, find, open } from '../../support/editing';
import { accepted, reasonOf } from '../../support/edits';

const fileOf = (name: string, text: string, encoding: BufferEncoding = 'utf8') => ({
  name,
  bytes: new Uint8Array(Buffer.from(text, encoding)),
});
const foreign = (name: string) => FOREIGN_FILES.find((file) => file.name === name)!;
const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

function exportOf(contents: Container, resource: Resource, raw = false) {
  return [...exportFiles({ contents }, [{ resource }], raw)][0]!;
}

function assertExportChangesNothing(container: Container, resource: Resource) {
  assert.ok(
    accepted(replaceFromFile(container, resource, exportOf(container, resource))).container === container,
  );
}

describe('bytes from outside', () => {
  const weather = open(new Uint8Array(readFileSync(join(root, 'samples/windows/weather.res'))));

  it('takes a report back as an editor saves it, and refuses it once it is edited', () => {
    const dialog = find(weather, 5);
    const text = Buffer.from(exportOf(weather, dialog).bytes).toString();
    const resaved = fileOf('a.txt', `\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    assert.ok(accepted(replaceFromFile(weather, dialog, resaved)).container === weather);
    for (const edited of [
      fileOf('a.txt', `${text}é`),
      fileOf('a', `${text}é`),
      fileOf('a.txt', `${text}é`, 'latin1'),
    ])
      assert.match(reasonOf(replaceFromFile(weather, dialog, edited)), /it is text/);
  });

  it('refuses every foreign file that is added as a known type, unless raw bytes are meant', () => {
    for (const type of [1, 4, 5, 6, 7, 8, 9, 11, 12, 14, 15, 16, 17, 21, 22, 24, 240, 241]) {
      for (const file of FOREIGN_FILES) {
        if ([1, 12, 14].includes(type) && /png|bmp/.test(file.name)) continue;
        assert.ok(addFile(weather, file, type) instanceof UnfitContent, `${file.name} as ${type}`);
        assertSameBytes(
          accepted(addFile(weather, file, type, { as: 'raw' })).subjects[0]!.stored,
          file.bytes,
        );
      }
    }
  });

  it('refuses a payload that is cut short or has data after it, although it has a preview', () => {
    for (const type of [4, 5, 6]) {
      const resource = find(weather, type);
      const bytes = Uint8Array.from([...resource.stored, 1, 2, 3, 4]);
      assert.match(
        reasonOf(replaceFromFile(weather, resource, { name: 'a.bin', bytes })),
        /other data follows/,
      );
    }
    assert.match(reasonOf(addFile(weather, fileOf('a.bin', '\x01\0a\0'), 6)), /fewer than 16 strings/);
  });

  it('refuses half of a PNG or of a manifest', () => {
    const png = foreign('a.png');
    accepted(addFile(weather, png, 3));
    assert.match(reasonOf(addFile(weather, { ...png, bytes: png.bytes.subarray(0, 40) }, 3)), /cut short/);
    const { stored } = find(weather, 24);
    const half = { name: 'a.manifest', bytes: stored.subarray(0, stored.length >> 1) };
    assert.match(reasonOf(addFile(weather, half, 24)), /whole assembly element/);
  });

  it('takes the raw list of an icon group, if its members are there', () => {
    const group = find(weather, 14);
    const bytes = group.stored.slice(0, 20).fill(1, 4, 5);
    assertSameBytes(
      accepted(replaceFromFile(weather, group, { name: 'a.bin', bytes })).subjects[0]!.stored,
      bytes,
    );
    accepted(addFile(weather, exportOf(weather, group, true), 14));
    const dangling = { name: 'a.bin', bytes: bytes.with(18, 99) };
    assert.match(reasonOf(replaceFromFile(weather, group, dangling)), /icon 99 is not in this file/);
  });

  it('converts a file, only checks a payload, and leaves raw bytes alone', () => {
    const container = open(buildBeos([{ type: 'CSTR', id: 1, data: 'old\0' }]));
    const replace = (as) =>
      replaceFromFile(container, container.resources[0]!, fileOf('note', 'Cafe\u0301'), { as });
    assert.equal(latin1(accepted(replace('file')).subjects[0]!.stored), 'Caf\xC3\xA9\0');
    assert.ok(replace('payload') instanceof UnfitContent);
    assert.equal(latin1(accepted(replace('raw')).subjects[0]!.stored), 'Cafe\xCC\x81');
  });

  it('keeps BeOS launch flags and a version when their reports come back', () => {
    const container = open(
      buildBeos([
        { type: 'APPF', id: 1, data: '\x01\0\0\0' },
        { type: 'APPV', id: 1, data: '\0'.repeat(680) },
      ]),
    );
    for (const resource of container.resources) assertExportChangesNothing(container, resource);
  });

  it('gives Mac Unicode text the encoding of its type', () => {
    const container = open(buildFork([{ type: 'DATA', id: 1, data: 'x' }]));
    const added = (type) => accepted(addFile(container, fileOf('a.txt', '\uFEFFé\r\n', 'utf16le'), type));
    assert.equal(latin1(added('utxt').subjects[0]!.stored), '\0\xE9\0\r');
    assert.equal(latin1(added('utf8').subjects[0]!.stored), '\xC3\xA9\r');
  });
});

describeFaults('replacing, in the files that showed faults', () => {
  it('keeps every resource when its export comes back', () => {
    for (const name of ['strings.res', 'strlist.rsrc', 'flags.rsrc']) {
      const container = open(readFaultFile(name));
      for (const resource of container.resources) assertExportChangesNothing(container, resource);
    }
  });

  it('converts the text for one Looking Glass block', () => {
    const container = open(readFaultFile('lg-text.res'));
    for (const file of [
      fileOf('a.txt', 'Café'),
      fileOf('a', '\uFEFFCafe\u0301'),
      fileOf('a.txt', '\uFEFFCafé', 'utf16le'),
    ]) {
      const edited = accepted(replaceFromFile(container, find(container, 1), file, { block: 0 }));
      assert.equal(latin1(payloadOf(edited.container, edited.subjects[0]!, 0)), 'Caf\x82\0');
    }
  });

  it('refuses a picture where it is not converted', () => {
    const refusal = (
      name: string,
      pick: (container: Container) => Resource,
      file: string,
      block?: number,
    ) => {
      const container = open(readFaultFile(name));
      return reasonOf(replaceFromFile(container, pick(container), foreign(file), { block }));
    };
    assert.match(
      refusal('lg-bitmaps.res', ({ resources }) => resources[1]!, 'a.gif', 0),
      /a GIF file/,
    );
    assert.match(
      refusal('icon.res', (file) => find(file, 3), 'a.jpg'),
      /a JPEG file.*Choose a PNG or BMP file, an .ico/,
    );
    assert.match(
      refusal('icon.res', (file) => find(file, 3), 'a.gif'),
      /a GIF file/,
    );
    assert.match(
      refusal('strlist.rsrc', ({ resources }) => resources[1]!, 'a.jpg'),
      /a JPEG file/,
    );
  });

  it('takes an edited LabVIEW description, with the line ends that it had', () => {
    const vi = open(readFaultFile('deps-triarc.vi'));
    const start = accepted(addFile(vi, fileOf('a.txt', 'x'), 'STRG')).container;
    const { container } = accepted(replaceText(start, find(start, 'STRG'), 'text', 'one\r\ntwo'));
    const description = find(container, 'STRG');
    assertExportChangesNothing(container, description);
    const edited = accepted(replaceFromFile(container, description, fileOf('a.txt', '\uFEFFone\nthree')));
    assert.equal(latin1(edited.subjects[0]!.stored), '\0\0\0\x0Aone\r\nthree');
  });
});
