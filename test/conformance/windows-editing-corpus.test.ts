import assert from 'node:assert/strict';
import type { Container, Contents, Resource } from '../../src/formats/contract/format';
import { renumbering } from '../../src/model/editing/bulk-edits';
import { deleteResources, replaceText } from '../../src/model/editing/content-edits';
import { replaceFromFile } from '../../src/model/editing/file-edits';
import { changeIdentities, type IdentityChange } from '../../src/model/editing/identity-edit';
import { copyResources, insertCopies } from '../../src/model/editing/insertion';
import { decodeResource } from '../../src/model/resources/decoding';
import { nameOf } from '../../src/model/resources/naming';
import { partsUsedOnlyBy, referencesOf, usersOf } from '../../src/model/resources/references';
import { serializeVerified } from '../../src/model/saving/serialize';
import { sameResource } from '../../src/model/saving/verification';
import { buildWindows } from '../builders/windows';
import { corpusFiles, describeCorpus, readCorpusFile } from '../support/corpus';
import { assertSameBytes, open } from '../support/editing';
import { accepted, editableTexts, saved } from '../support/edits';
import { scratchFile, scratchFolder } from '../support/scratch';
import { requireTool } from '../support/tools';

/** For each resource, the positions of those that it uses. */
const graphOf = (contents: Contents) =>
  contents.resources.map((resource) => referencesOf(contents, resource).map(({ target }) => target?.key));

const referencedIn = (contents: Contents) =>
  contents.resources.filter((each) => usersOf(contents, each).length > 0);
const isGroup = ({ type }: Resource) => type === 12 || type === 14;

function changedBack(original: Container, edited: Container) {
  const requests = original.resources.map((resource): [number, IdentityChange] => [
    resource.key,
    resource.id === null ? { name: nameOf(original, resource)! } : { id: resource.id },
  ]);
  return saved(changeIdentities(edited, new Map(requests)));
}

function withEveryText(container: Container, retype: (text: string) => string) {
  let edited = container;
  for (const [index, original] of container.resources.entries()) {
    for (const { editKey, text } of textsOf(container, original))
      edited = accepted(replaceText(edited, edited.resources[index]!, editKey, retype(text))).container;
  }
  return edited;
}

const textsOf = (contents: Contents, resource: Resource) =>
  resource.type === 6 || resource.type === 16 ? editableTexts(contents, resource) : [];
const VERSION_NUMBER = /^\d+\.\d+\.\d+\.\d+$/;
const retyped = (text: string) => (VERSION_NUMBER.test(text) ? '9.8.7.65535' : `é${text.slice(0, 200)}`);

describeCorpus('editing the Windows corpus', () => {
  const files = ['windows', 'windows-made'].flatMap((folder) =>
    corpusFiles(folder).map((name) => {
      const bytes = readCorpusFile(folder, name);
      return { name, bytes, container: open(bytes) };
    }),
  );

  it('keeps every reference through new ids and new names, and gets the original bytes back', () => {
    const kinds = new Set<string>();
    for (const { name, bytes, container } of files) {
      const referenced = referencedIn(container);
      for (const used of referenced)
        for (const user of usersOf(container, used)) kinds.add(`${user.type}>${used.type}`);
      const nameable = referenced.filter(({ type }) => ![1, 3, 8].includes(type as number));
      const names = [...renumbering(nameable, 99, container)].map(
        ([key, { id }]) => [key, { name: `N${id}` }] as const,
      );
      for (const requests of [renumbering(referenced, 20000, container), new Map(names)]) {
        const edited = open(saved(changeIdentities(container, requests)));
        assert.deepEqual(graphOf(edited), graphOf(container), name);
        assertSameBytes(changedBack(container, edited), bytes, `in ${name}`);
      }
    }
    for (const kind of ['12>1', '14>3', '7>8', '5>14', '5>240', '241>2']) assert.ok(kinds.has(kind), kind);
  });

  it('changes no byte for a text that is typed again, and no other text for one that is new', () => {
    let count = 0;
    for (const { name, container } of files) {
      assert.equal(
        withEveryText(container, (text) => text),
        container,
        name,
      );
      const edited = open(serializeVerified(withEveryText(container, retyped)));
      for (const [index, original] of container.resources.entries()) {
        const [texts, resource] = [textsOf(container, original), edited.resources[index]!];
        const expected = texts.map(({ editKey, text }) => ({ editKey, text: retyped(text) }));
        assert.deepEqual(textsOf(edited, resource), expected, name);
        if (texts.length === 0) assert.ok(sameResource(original, resource), name);
        count += texts.length;
      }
    }
    assert.ok(count > 500, `${count} texts`);
  });

  it('pastes each file into the next and into itself, and deletes what was pasted', () => {
    for (const [index, { name, container }] of files.entries()) {
      const next = files.slice(index + 1).find((other) => other.container.format === container.format);
      for (const destination of [container, ...(next ? [next.container] : [])]) {
        const copied = copyResources(container, container.resources);
        const pasted = open(saved(insertCopies(destination, copied, 'newId')));
        const count = destination.resources.length;
        const copies = pasted.resources.slice(count);
        assert.equal(copies.length, container.resources.length, name);
        for (const [at, original] of container.resources.entries()) {
          const targets = referencesOf(pasted, copies[at]!).map(({ target }) => target?.key);
          for (const [slot, key] of referencesOf(container, original)
            .map(({ target }) => target?.key)
            .entries())
            if (key !== undefined) assert.equal(targets[slot], key + count, `${name} at ${at}`);
          if (targets.length === 0) assertSameBytes(copies[at]!.stored, original.stored, name);
        }
        const left = open(saved(deleteResources(pasted, copies))).resources;
        assert.ok(
          left.length === count && left.every((each, at) => sameResource(each, destination.resources[at]!)),
          name,
        );
      }
    }
  });

  it('replaces every group and bitmap with its own export, and deletes a group with its members', () => {
    let count = 0;
    for (const { name, container } of files) {
      for (const resource of container.resources
        .filter((each) => isGroup(each) || each.type === 2)
        .slice(0, 3)) {
        const exported = decodeResource({ contents: container }, resource).toFile?.();
        if (!exported) continue;
        const edited = accepted(replaceFromFile(container, resource, { name, bytes: exported.bytes }));
        const reread = open(saved(edited));
        const replaced = reread.resources[resource.key]!;
        assertSameBytes(decodeResource({ contents: reread }, replaced).toFile!().bytes, exported.bytes, name);
        if (!isGroup(resource)) assert.equal(edited.container, container, name);
        const leaving = [resource, ...partsUsedOnlyBy(container, [resource])];
        if (leaving.length < container.resources.length) {
          const staying = container.resources.filter((each) => !leaving.includes(each));
          const left = open(saved(deleteResources(container, leaving))).resources;
          assert.ok(
            left.length === staying.length && left.every((each, at) => sameResource(each, staying[at]!)),
            name,
          );
        }
        count++;
      }
    }
    assert.ok(count > 100, `${count} pictures`);
  });

  it('gives windres version information that it decompiles to what was typed, whoever compiled it', function () {
    const windres = requireTool(this, 'x86_64-w64-mingw32-windres');
    // A compiler's own test, with a tree that windres cannot read.
    const usual = files.filter(
      ({ name, container }) => container.format.id === 'win32' && name !== 'resinator-reference.res',
    );
    const versions = usual.flatMap(({ container }) => container.resources.filter(({ type }) => type === 16));
    const gathered = open(
      buildWindows(versions.map(({ stored }, index) => ({ type: 16, id: index + 1, data: stored }))),
    );
    const typed: string[] = [];
    const edited = withEveryText(gathered, (text) => {
      if (VERSION_NUMBER.test(text)) return retyped(text);
      typed.push(`T${typed.length}${'x'.repeat(typed.length % 7)}`);
      return typed.at(-1)!;
    });
    const options = { cwd: scratchFolder(), timeout: 10_000 };
    scratchFile('in.res', serializeVerified(edited), options.cwd);
    const script = windres(['-J', 'res', '-O', 'rc', '-i', 'in.res'], options);
    assert.deepEqual(
      [...script.matchAll(/VALUE ".*", "(T\d+x*)"/g)].map(([, text]) => text),
      typed,
    );
    assert.equal(script.match(/(FILE|PRODUCT)VERSION 9, 8, 7, 65535/g)?.length, 2 * versions.length);
    assert.ok(versions.length > 20);
  });

  it('gives LLVM files that it accepts, with our resources in them', function () {
    const [readobj, cvtres] = [requireTool(this, 'llvm-readobj'), requireTool(this, 'llvm-cvtres')];
    const cwd = scratchFolder();
    // LLVM rejects stray bytes and missing padding, and takes an inner marker for a resource.
    const sound = files.filter(
      ({ name, bytes, container }) =>
        container.format.id === 'win32' &&
        bytes.length % 4 === 0 &&
        container.resources.length > 0 &&
        !/^(duplicates|concatenated)/.test(name),
    );
    const edited = sound.map(({ name, container }) => {
      const retexted = withEveryText(container, retyped);
      const renumbered = accepted(
        changeIdentities(retexted, renumbering(referencedIn(retexted), 20000, retexted)),
      ).container;
      const doubled = accepted(
        insertCopies(renumbered, copyResources(renumbered, renumbered.resources), 'newId'),
      );
      scratchFile(name, saved(doubled), cwd);
      return doubled.container;
    });
    const listing = readobj(
      sound.map(({ name }) => name),
      { cwd },
    );
    assert.deepEqual(
      [...listing.matchAll(/^Data size: (\d+)$/gm)].map(([, size]) => Number(size)),
      edited.flatMap(({ resources }) => resources.map(({ size }) => size)),
    );
    for (const { name } of sound.filter((_, index) => index % 4 === 0))
      cvtres(['/machine:x64', '/out:out.obj', name], { cwd });
    assert.ok(sound.length > 90);
  });
});
