// The search goes through a VI by a quicker way than its drawings and its outline, which must not make it miss a text.
import assert from 'node:assert/strict';
import type { Container } from '../../../src/formats/contract/format';
import { plainPayload } from '../../../src/formats/labview/payloads/packing';
import { indexScene, type SceneIndex } from '../../../src/previews/scene/queries';
import { decodeText } from '../../../src/text/code-pages';
import { TextQuery } from '../../../src/text/search/text-query';
import { corpusPath, describeCorpus, readCorpusFile } from '../../support/corpus';
import { visIn } from '../../support/labview/everywhere';
import { labviewCorpus, ofType } from '../../support/labview/files';
import { matchesIn, searchLines } from '../../support/searching';

const TEXT_TYPES = ['FPHb', 'FPHc', 'BDHb', 'BDHc', 'VCTP', 'TRec', 'LIbd'];
const wordsIn = (text: string) => text.toLowerCase().match(/\p{L}{4,}|[^\P{L}\p{ASCII}]{2,}/gu) ?? [];

function scenesOf(vi: Container) {
  const views = vi.format.drawings!.list(vi).filter(({ absence, isSmall }) => !absence && !isSmall);
  return new Map(views.map(({ id }) => [id, indexScene(vi.format.drawings!.draw(vi, id))]));
}

function shownTexts(vi: Container, scenes: Map<string, SceneIndex>) {
  const objects = [...scenes.values()].flatMap((scene) => [...scene.values()]);
  return [
    ...objects.flatMap(({ object, frames }) => [
      object.title,
      object.text ?? '',
      ...(frames?.frames.map(({ name }) => name) ?? []),
    ]),
    ...(vi.format.outline!(vi)?.parts.flatMap(({ lines }) => lines) ?? []),
  ];
}

/** Every text holds the empty query. */
function prepared({ name, container }: { name: string; container: Container }) {
  const { found = [] } = container.format.texts!.ofDocument!(container, new TextQuery('')) ?? {};
  return { name, container, scenes: scenesOf(container), found };
}

describeCorpus('searching real VIs', () => {
  let vis: ReturnType<typeof prepared>[];
  before(() => {
    vis = [...labviewCorpus(), ...visIn(corpusPath('labview-panels'))].map(prepared);
  });

  it('finds each word of the file that a drawing or the outline shows', () => {
    const files = vis.map((vi) => {
      const payloads = ofType(vi.container, ...TEXT_TYPES).map(({ stored }) => plainPayload(stored));
      const stored = new Set(payloads.flatMap((bytes) => wordsIn(decodeText(bytes, vi.container.codePage))));
      return { ...vi, stored, shown: [...new Set(shownTexts(vi.container, vi.scenes).flatMap(wordsIn))] };
    });
    // A word that is shown for some file that does not hold it is ours, such as “indicator”.
    const ours = new Set(files.flatMap(({ stored, shown }) => shown.filter((word) => !stored.has(word))));
    const missed: string[] = [];
    const tried = new Set<string>();
    for (const { name, container, shown, found } of files) {
      // A word that has been searched for in another file need only be among this one's texts.
      const everything = found.map(({ text }) => text.toLowerCase()).join('\n');
      for (const word of shown.filter((each) => !ours.has(each))) {
        const isKnown = tried.has(word) && everything.includes(word);
        if (!isKnown && matchesIn(container, word).length === 0) missed.push(`${name}: ${word}`);
        tried.add(word);
      }
    }
    assert.deepEqual(missed, []);
    assert.ok(tried.size > 1000);
  });

  it('leads to objects and frames that are drawn, and to every function and structure by its name', () => {
    const tried = new Set<string>();
    for (const { name, container, scenes, found } of vis) {
      for (const { view, objectId, frame, place } of found) {
        if (objectId === undefined) continue;
        const placed = scenes.get(view!)?.get(objectId);
        assert.ok(placed && (frame === undefined || placed.frames?.frames[frame]), `${name}: ${place}`);
      }
      for (const { object, parent } of scenes.get('diagram')?.values() ?? []) {
        const title = object.title.split(/ "|: /)[0]!;
        const isPort = parent?.object.items.includes(object);
        const isUnnamed = /^(Wire|Broken|Constant|Control|Indicator|Comment|Decoration|Subdiagram)/.test(
          title,
        );
        if (isPort || isUnnamed || tried.has(title)) continue;
        tried.add(title);
        assert.ok(
          matchesIn(container, title).some(({ objectId }) => objectId === object.id),
          `${name}: ${title}`,
        );
      }
    }
    assert.ok(tried.size > 100);
  });

  it('rules out no file for a word that only we have written', () => {
    const tried = new Set<string>();
    for (const { name, container, found } of vis) {
      const ofDiagram = found.filter(
        ({ view, place }) => view === 'diagram' && !/comment|string/.test(place),
      );
      const words = new Set(ofDiagram.flatMap(({ text }) => text.match(/[a-z]+/gi) ?? []));
      for (const word of [...words].filter((each) => !tried.has(each))) {
        assert.ok(container.format.texts!.mayHold!(container, new TextQuery(word)), `${name}: ${word}`);
        tried.add(word);
      }
    }
  });

  it('passes over no control or constant that shows a word', () => {
    const tried = new Set<string>();
    for (const { name, container, found } of vis) {
      for (const { view, objectId, place, text } of found) {
        const word = text.match(/[a-z]{4,}/gi)?.at(-1);
        const kind = `${name}: ${place.replace(/ of ".*/, '')}`;
        // The item that a control has for its default is told among its other items.
        if (!view || !word || tried.has(kind) || place.startsWith('Panel, default value')) continue;
        tried.add(kind);
        const again = container.format.texts!.ofDocument!(container, new TextQuery(word))!.found;
        assert.ok(
          again.some((each) => each.objectId === objectId && each.text === text),
          `${kind}: ${word}`,
        );
      }
    }
    assert.ok(tried.size > 500);
  });

  it('gives the same without a guess of the code page as with it', () => {
    for (const { name, bytes, container } of labviewCorpus()) {
      if (container.codePage === 'windows-1252' || name.endsWith('.llb')) continue;
      assert.deepEqual(searchLines(bytes, 'a'), searchLines(bytes, 'a', container.codePage), name);
    }
  });

  it('finds nothing of a diagram that has a password', () => {
    for (const { name, container, scenes } of vis) {
      if (!scenes.has('diagram') || ofType(container, 'BDPW').length === 0) continue;
      const resources = container.resources.map((each) =>
        each.type === 'BDPW' ? { ...each, stored: new Uint8Array(each.size).fill(1) } : each,
      );
      const places = matchesIn({ ...container, resources }, '').filter(({ members }) => members.length === 0);
      assert.deepEqual(
        places.filter(({ place }) => /^(Diagram|Stored value|Default data|Compiled)/.test(place)),
        [],
        name,
      );
    }
  });

  it('finds the labels of a VI from before 8.0, whose panel cannot be drawn', () => {
    const lines = searchLines(readCorpusFile('labview', 'book-lv7_1-database.vi'), 'ERROR OUT');
    assert.ok(
      lines.some((line) => line.endsWith(': error out')),
      lines.join('\n'),
    );
  });
});
