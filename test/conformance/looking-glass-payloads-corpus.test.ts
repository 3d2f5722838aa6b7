import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertIndexedToRgb, decode as decodePng } from 'fast-png';
import type { LookingGlassResource } from '../../src/formats/looking-glass/container/layout';
import { parseClip } from '../../src/formats/looking-glass/payloads/clip';
import { parseFont } from '../../src/formats/looking-glass/payloads/font';
import { parseStrings } from '../../src/formats/looking-glass/payloads/text';
import type { Picture } from '../../src/media/media-types';
import { decodeResource } from '../../src/model/resources/decoding';
import { payloadOf } from '../../src/model/resources/payload';
import { cellText } from '../../src/previews/kinds/table';
import { corpusFiles, corpusPath, describeCorpus, readCorpusFile } from '../support/corpus';
import { factOf, openArchive, previewOf } from '../support/looking-glass';

const open = (file: string) => openArchive(readCorpusFile('looking-glass', file));

/** The colour under a transparent pixel does not count. */
function pixelsOf(bytes: ArrayLike<number>, channels: number) {
  return Array.from({ length: bytes.length / channels }, (_, pixel) => {
    const [red, green, blue, alpha = 255] = Array.from(
      { length: channels },
      (_, at) => bytes[pixel * channels + at],
    );
    return alpha ? `${red} ${green} ${blue} ${alpha}` : 'clear';
  });
}

function assertPicture(picture: Picture, file: Uint8Array) {
  const png = decodePng(file);
  const data = png.palette ? convertIndexedToRgb(png) : png.data;
  assert.deepEqual([picture.width, picture.height], [png.width, png.height]);
  assert.deepEqual(pixelsOf(picture.bytes, 4), pixelsOf(data, data.length / png.width / png.height));
}

function wavParts(file: Uint8Array) {
  const wav = Buffer.from(file);
  const [format, data] = [wav.indexOf('fmt ') + 8, wav.indexOf('data') + 8];
  return [wav.subarray(format, format + 16), wav.subarray(data, data + wav.readUInt32LE(data - 4))];
}

function objFaces(text: string) {
  const [points, faces]: [string[], string[]] = [[], []];
  let material = '';
  for (const [command, ...words] of text.split('\n').map((line) => line.split(' '))) {
    if (command === 'v') points.push(words.map(Number).join());
    if (command === 'usemtl') material = words.join();
    if (command === 'f') faces.push([material, ...words.map((word) => points[Number(word) - 1])].join(' '));
  }
  return faces.sort();
}

function compare(file: string, id: number, block: number | undefined, name: string, note: string) {
  const { contents, resource, decode } = open(file);
  const expected = readCorpusFile('looking-glass', 'decoded', name);
  const text = new TextDecoder().decode(expected);
  const lender = note.includes('of go-palettes.res') ? open('go-palettes.res') : undefined;
  const nearbyCompanion = lender && {
    source: 'beside',
    payload: payloadOf(lender.contents, lender.resource(700)),
  };
  const outcome = decode(id, block, { nearbyCompanion });
  const { preview } = outcome;
  const frame = /frame(\d+)\.png$/.exec(name);

  if (frame) {
    const index = Number(frame[1]);
    const { frameSeconds } = previewOf(outcome, 'frames');
    assertPicture(outcome.frameAt!(index), expected);
    outcome.frameAt!(frameSeconds.length - 1);
    assertPicture(outcome.frameAt!(index), expected);
    const time = / at ([\d.]+) s/.exec(note);
    if (time) assert.equal(frameSeconds[index], Number(time[1]));
  } else if (note.startsWith('glyph strip')) {
    assertPicture(previewOf(outcome, 'imageSet').pictures[1]!, expected);
  } else if (name.endsWith('.png')) {
    assertPicture(previewOf(outcome, 'image').picture, expected);
  } else if (name.endsWith('.wav')) {
    const { sound } = preview.kind === 'frames' ? preview : previewOf(outcome, 'audio');
    assert.deepEqual(wavParts(sound!.wav), wavParts(expected));
  } else if (note.startsWith('one string')) {
    const strings: (string | null)[] = JSON.parse(text);
    const parsed = parseStrings(resource(id) as LookingGlassResource, 'cp437');
    assert.deepEqual(
      parsed.map((string) => string ?? null),
      strings,
    );
    const rows = strings.flatMap((string, at) =>
      string === null ? [] : [[String(at), string.replaceAll('\x02', '\xad')]],
    );
    assert.deepEqual(
      preview.kind === 'text'
        ? [['0', preview.text]]
        : previewOf(outcome, 'table').rows.map((row) => row.map(cellText)),
      rows,
    );
  } else if (note === 'font metrics') {
    const { first, last, height, isColour, stride, columns } = parseFont(payloadOf(contents, resource(id)));
    assert.deepEqual(
      { first, last, height, mono: !isColour, rowBytes: stride, xOffsets: columns },
      JSON.parse(text),
    );
  } else if (note.startsWith('Wavefront')) {
    const { points, faces } = previewOf(outcome, 'mesh');
    const lines = faces.map((face) =>
      [face.material, ...face.points.map((at) => points[at]!.join())].join(' '),
    );
    assert.deepEqual(lines.sort(), objFaces(text));
  } else if (note.startsWith('clip script')) {
    const clip = parseClip(payloadOf(contents, resource(id), block));
    const Entries = clip.runs.map((run) => ({
      FirstFrame: run.first,
      LastFrame: run.last,
      FrameTime: run.milliseconds,
    }));
    assert.deepEqual(
      {
        Width: clip.width,
        Height: clip.height,
        ResourceID: clip.framesId,
        IntroFlag: clip.introFlag,
        Entries,
      },
      JSON.parse(text),
    );
    assert.deepEqual(previewOf(outcome, 'frames').frameSeconds, [0, 0.1, 0.2, 0.3, 0.55, 0.8]);
  } else if (name.endsWith('subtitles.txt')) {
    const tags: Record<string, string> = { English: 'STD ', French: 'FRN ', German: 'GER ' };
    const lines = previewOf(outcome, 'frames').subtitles!.map(
      ({ seconds, track, text }) => `${seconds.toFixed(2)}\t${tags[track]}\t${text}`,
    );
    lines.push(factOf(outcome, 'Text box')!.replace(/(.*) at (.*) s/, '$2\tAREA\t$1'));
    assert.deepEqual(lines.sort(), text.trimEnd().split('\n').sort());
  } else if (note.startsWith('tile map')) {
    const { width, bytes } = previewOf(outcome, 'image').picture;
    const step = width / 64;
    const isLight = (x: number, y: number) => bytes[4 * step * ((63 - y) * width + x)]! > 128;
    const rows = Array.from({ length: 64 }, (_, y) =>
      Array.from({ length: 64 }, (_, x) => (isLight(x, y) ? '.' : '#')).join(''),
    );
    assert.deepEqual(rows, text.trimEnd().split('\n'));
  } else {
    assert.equal(previewOf(outcome, 'text').text, text.trimEnd());
  }
}

/** Decodes every resource and every block. */
function survey(name: string, bytes: Uint8Array) {
  const { contents } = openArchive(bytes);
  return contents.resources.flatMap((resource) =>
    [undefined, ...(contents.format.blocks!(resource)?.keys() ?? [])].map((block) => {
      const outcome = decodeResource({ contents }, resource, block);
      if (outcome.preview.kind === 'frames') outcome.frameAt!(outcome.preview.frameSeconds.length - 1);
      return { name: `${name} ${resource.id}`, ...outcome };
    }),
  );
}

describeCorpus('Looking Glass payloads of the corpus', () => {
  const index = readFileSync(corpusPath('looking-glass/decoded/INDEX.tsv'), 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1);

  it('has all expected files to compare with', () => assert.equal(index.length, 73));

  for (const [file = '', id, block, name = '', note = ''] of index.map((line) => line.split('\t'))) {
    it(`agrees with ${name}`, () =>
      compare(file, Number(id), block === '-' ? undefined : Number(block), name, note));
  }

  it('decodes all but filler bytes that happen to have the id of a level’s information', () => {
    const outcomes = corpusFiles('looking-glass').flatMap((file) =>
      survey(file, readCorpusFile('looking-glass', file)),
    );
    const failed = outcomes.filter(({ problem }) => problem).map(({ name }) => name);
    assert.deepEqual(failed, ['go-many-unsorted.res 4304']);
    assert.ok(outcomes.filter(({ preview }) => preview.kind !== 'bytes').length >= 100 * failed.length);
  });

  it('finds the cyberspace levels of a real mod', () => {
    const { decode } = open('real-derelict-archive.dat');
    assert.deepEqual([decode(4104).label, decode(5004).label], ['64×64 tiles', '64×64 tiles, cyberspace']);
  });
});

describe('Looking Glass samples', () => {
  it('all have a preview', () => {
    const folder = join(__dirname, '../../samples/looking-glass');
    const outcomes = readdirSync(folder).flatMap((file) => survey(file, readFileSync(join(folder, file))));
    assert.ok(outcomes.length > 0);
    assert.deepEqual(
      outcomes.filter(({ preview }) => preview.kind === 'bytes'),
      [],
    );
  });
});
