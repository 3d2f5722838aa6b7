import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { equalBytes } from '../../src/binary/bytes';
import { unlessFaulty } from '../../src/binary/format-error';
import type { Container, Resource } from '../../src/formats/contract/format';
import { Refusal } from '../../src/formats/contract/refusal';
import { replaceFromFile } from '../../src/model/editing/file-edits';
import { refuseCommonFile, refuseMalformed } from '../../src/model/editing/structure-check';
import { exportFiles } from '../../src/model/exporting/export';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { decodeResource } from '../../src/model/resources/decoding';
import { payloadOf } from '../../src/model/resources/payload';
import { FOREIGN_FILES } from '../builders/foreign-files';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';
import { open } from '../support/editing';
import { readProgram } from '../support/windows/programs';

const FOLDERS = ['windows', 'windows-made', 'beos', 'mac', 'labview', 'looking-glass'];
/** Of a film or a set of pictures. The others are refused for the same reason. */
const MOST_PARTS = 2;

/** What a type really holds, by folder and type. */
const HELD: Record<string, string[]> = {
  'windows 3': ['a.png'],
  'mac utf8': ['empty.dat'],
  'mac utxt': ['empty.dat'],
  'beos PNG ': ['a.png'],
  'beos JPEG': ['a.jpg'],
  'beos JPG ': ['a.jpg'],
  'mac PNG ': ['a.png'],
  'mac TEXT': ['empty.dat'],
  'labview MNGI': ['a.png'],
  'labview PNGI': ['a.png'],
};

/** Tests of compilers, which put a word where no program could load it. */
const PLACEHOLDERS = /^(lld-manifest_lang\d.res 24|resinator-reference.res TYPELIB) /;

function* distinctResources(folder: string): Generator<[Container, Resource, string]> {
  const seen = new Set<string>();
  for (const name of corpusFiles(folder)) {
    const opened = openFile(readCorpusFile(folder, name));
    if (!isOpened(opened)) continue;
    for (const resource of opened.container.resources) {
      const hash = resource.type + createHash('md5').update(resource.stored).digest('hex');
      if (seen.has(hash)) continue;
      seen.add(hash);
      yield [opened.container, resource, `${name} ${resource.type} ${resource.id ?? resource.name}`];
    }
  }
}

/** The exports that are several files, of which none stands for the whole. docs/editor.md lists them. */
const REFUSED_KINDS = ['lg Bitmap', 'lg Font', 'lg Movie', 'lg Video clip'];

function assertExportsReturn(resources: Iterable<[Container, Resource, string]>) {
  const refused = new Set<string>();
  let keptCount = 0;
  for (const [container, resource, title] of resources) {
    const hasBlocks = unlessFaulty(() => container.format.blocks?.(resource)?.length);
    for (const block of hasBlocks ? [undefined, 0] : [undefined]) {
      for (const raw of [true, false]) {
        const [...files] = take(exportFiles({ contents: container }, [{ resource, block }], raw));
        for (const file of files) {
          const result = replaceFromFile(container, resource, file, { block });
          if (result instanceof Refusal) {
            assert.ok(files.length > 1, `${title}: ${result.reason}`);
            refused.add(`${container.format.id} ${container.format.typeName(resource.type, container)}`);
          } else {
            assert.ok(result.container === container, `${title} is changed by ${file.name}`);
            keptCount++;
          }
        }
      }
    }
  }
  assert.deepEqual(
    [...refused].filter((kind) => !REFUSED_KINDS.includes(kind)),
    [],
  );
  assert.ok(keptCount > 0);
}

describe('replacing, in real programs', () => {
  for (const name of [
    'Setup.exe',
    'Compil32.exe',
    'Squirrel.exe',
    'notepad.exe',
    'cmd.exe',
    'nsis-stub',
    'node.exe',
  ] as const) {
    it(`${name}: an export that comes back changes nothing`, function () {
      const container = open(readProgram(this, name));
      assertExportsReturn(
        container.resources.map((resource) => [
          container,
          resource,
          `${resource.type} ${resource.id ?? resource.name}`,
        ]),
      );
    });
  }
});

describeCorpus('replacing, over the corpus', function () {
  this.timeout(120_000);

  for (const folder of FOLDERS) {
    let listed: [Container, Resource, string][] | undefined;
    const resources = () => (listed ??= [...distinctResources(folder)]);

    it(`${folder}: an export that comes back changes nothing, and only one of several files is refused`, () => {
      assertExportsReturn(resources());
    });

    it(`${folder}: every sound payload passes the check of its type`, () => {
      const faults: string[] = [];
      let count = 0;
      for (const [contents, resource, title] of resources()) {
        const structure = contents.format.editing!.structureOf(resource, contents);
        const bytes = unlessFaulty(() => payloadOf(contents, resource));
        if (!structure || !bytes?.length || PLACEHOLDERS.test(title)) continue;
        const offer = { file: { name: 'raw.bin', bytes }, structure, contents, resource };
        const refusal = refuseCommonFile(offer, bytes) ?? refuseMalformed(offer);
        if (!refusal) count++;
        else if (!decodeResource({ contents }, resource).problem) faults.push(`${title}: ${refusal.reason}`);
      }
      assert.deepEqual(faults, []);
      assert.ok(count > 0);
    });

    it(`${folder}: no decoded type stores a foreign file as it is`, () => {
      const tried = new Set<string>();
      const stored: string[] = [];
      for (const [container, resource] of resources()) {
        const { id, editing } = container.format;
        if (tried.has(id + resource.type) || !editing!.structureOf(resource, container)) continue;
        tried.add(id + resource.type);
        const block = container.format.blocks?.(resource)?.length ? 0 : undefined;
        const isDecoded = decodeResource({ contents: container }, resource, block).preview.kind !== 'bytes';
        for (const file of FOREIGN_FILES) {
          // Nothing tells noise from a layout that is not known.
          if (
            HELD[`${folder.replace('-made', '')} ${resource.type}`]?.includes(file.name) ||
            (file.name === 'noise.dat' && !isDecoded)
          )
            continue;
          const result = replaceFromFile(container, resource, file, { block });
          if (result instanceof Refusal || result.container === container) continue;
          const raw = replaceFromFile(container, resource, file, { block, as: 'raw' });
          if (!(raw instanceof Refusal) && equalBytes(raw.subjects[0]!.stored, result.subjects[0]!.stored))
            stored.push(`${resource.type} ${file.name}`);
        }
      }
      assert.deepEqual(stored, []);
      assert.ok(tried.size > 0);
    });
  }
});

function* take<Item>(items: Iterable<Item>) {
  let count = 0;
  for (const item of items) {
    yield item;
    if (++count === MOST_PARTS) return;
  }
}
