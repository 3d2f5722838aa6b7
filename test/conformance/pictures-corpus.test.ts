import assert from 'node:assert/strict';
import type { Container, Resource } from '../../src/formats/contract/format';
import { Refusal } from '../../src/formats/contract/refusal';
import { colourAt } from '../../src/media/importing/palettes';
import { pictureFile } from '../../src/media/picture-file';
import { replaceFromFile } from '../../src/model/editing/file-edits';
import { isOpened, openFile } from '../../src/model/opening/open-file';
import { decodeResource } from '../../src/model/resources/decoding';
import { serializeVerified } from '../../src/model/saving/serialize';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';
import { open } from '../support/editing';
import { visiblePixels } from '../support/pictures';

/** The types that must be met. */
const TYPES: Record<string, (string | number)[]> = {
  windows: [1, 2, 3],
  labview: ['ICON', 'icl4', 'icl8'],
  mac: ['ICON', 'ICN#', 'ics#', 'icl4', 'icl8', 'ics4', 'ics8', 'cicn', 'PICT', 'snd '],
  beos: ['ICON', 'MICN', 'BBMP'],
  'looking-glass': [2, 7],
};
const MOST_OF_A_KIND = 60;
const LARGEST_FILE = 3_000_000;

/** With two pixels of different colours swapped, or one sample changed. */
function editedExport(contents: Container, resource: Resource, block?: number) {
  const { preview } = decodeResource({ contents }, resource, block);
  if (preview.kind === 'audio') {
    const { wav } = preview.sound;
    return wav.length > 50
      ? { bytes: wav.with(46, wav[46]! ^ 1), expected: wav.with(46, wav[46]! ^ 1) }
      : undefined;
  }
  if (preview.kind !== 'image' || preview.picture.encoding !== 'rgba') return undefined;
  const bytes = preview.picture.bytes.slice();
  const words = new Uint32Array(bytes.buffer);
  const first = words.findIndex((_, at) => bytes[4 * at + 3] === 0xff);
  const other = words.findIndex(
    (_, at) => bytes[4 * at + 3] === 0xff && colourAt(bytes, at) !== colourAt(bytes, first),
  );
  if (other < 0) return undefined;
  words[first] = words[other]!;
  const picture = { ...preview.picture, bytes };
  return { bytes: pictureFile(picture).bytes, expected: visiblePixels(picture), hotspot: picture.hotspot };
}

describeCorpus('an export with one pixel or sample changed', function () {
  this.timeout(60_000);
  for (const [folder, types] of Object.entries(TYPES))
    it(`comes back exactly, in ${folder}`, () => {
      const counts = new Map<string, number>();
      const met = new Set<unknown>();
      const faults: string[] = [];
      for (const name of corpusFiles(folder)) {
        const file = readCorpusFile(folder, name);
        const opened = file.length > LARGEST_FILE ? undefined : openFile(file);
        if (!opened || !isOpened(opened) || !opened.container.format.editing || /\.llb$|os2/i.test(name))
          continue;
        const { container } = opened;
        for (const resource of container.resources.filter(({ type }) => types.includes(type))) {
          const block = container.format.blocks?.(resource)?.length ? 0 : undefined;
          const { label } = decodeResource({ contents: container }, resource, block);
          const kind = `${container.format.name} ${resource.type} ${label.replace(/^[^,]*|hotspot.*/g, '')}`;
          const count = counts.get(kind) ?? 0;
          const edit = count < MOST_OF_A_KIND && editedExport(container, resource, block);
          if (!edit) continue;
          counts.set(kind, count + 1);
          met.add(resource.type);
          const where = `${name} ${resource.id ?? resource.name}: ${kind}`;
          const edited = replaceFromFile(
            container,
            resource,
            { name: 'edited', bytes: edit.bytes },
            { block },
          );
          if (edited instanceof Refusal) {
            faults.push(`${where}: ${edited.reason}`);
            continue;
          }
          const contents = open(serializeVerified(edited.container));
          const index = edited.container.resources.findIndex(({ key }) => key === resource.key);
          const after = decodeResource({ contents }, contents.resources[index]!, block);
          const { preview } = after;
          const picture = preview.kind === 'image' ? preview.picture : undefined;
          const actual = preview.kind === 'audio' ? preview.sound.wav : picture && visiblePixels(picture);
          if (!actual || Buffer.compare(actual, edit.expected) !== 0) faults.push(`${where}: differs`);
          if (JSON.stringify(picture?.hotspot) !== JSON.stringify(edit.hotspot))
            faults.push(`${where}: hot spot`);
          // Compressed sounds become plain, and every PICT gets the same form.
          if (after.label !== label && !['snd ', 'PICT'].includes(String(resource.type)))
            faults.push(`${where}: is now ${after.label}`);
          faults.push(
            ...(edited.losses ?? [])
              .filter((loss) => !loss.startsWith('No palette'))
              .map((loss) => `${where}: ${loss}`),
          );
        }
      }
      assert.deepEqual(faults, []);
      assert.deepEqual(
        types.filter((type) => !met.has(type)),
        [],
      );
    });
});
