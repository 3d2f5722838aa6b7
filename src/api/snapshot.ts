/** The library's `ResourceFile`. It checks arguments and keeps state; the work is in functions that the command calls too. */
import { attempt, FormatError } from '../binary/format-error';
import type { Container, DecodeContext, Resource } from '../formats/contract/format';
import type { Refusal } from '../formats/contract/refusal';
import { HeldFiles } from '../model/drawings/held-files';
import { type Edited, unedited } from '../model/editing/apply-changes';
import { withoutSignature } from '../model/editing/consent';
import { changeIdentities } from '../model/editing/identity-edit';
import { exportFiles } from '../model/exporting/export';
import { contentLines } from '../model/exporting/file-text';
import { decodeResource } from '../model/resources/decoding';
import { type EditableText, editableTextsOf } from '../model/resources/editable-text';
import { memberNameOf } from '../model/resources/members';
import { describeResource } from '../model/resources/naming';
import { payloadOf } from '../model/resources/payload';
import { allWarnings } from '../model/resources/references';
import { serializeVerified } from '../model/saving/serialize';
import { messageOf } from '../text/error-message';
import { TextQuery } from '../text/search/text-query';
import { searchContents } from '../workspace/search/search-file';
import {
  BLOCK_OPTION,
  checkOptions,
  checkRecord,
  copyOfBytes,
  IDENTITY_OPTIONS,
  identityOf,
  invalid,
} from './arguments';
import { Catalogue } from './catalogue';
import { findingsOf } from './checking';
import { sceneOf, svgFileOf, VIEWS } from './drawing';
import { checkEditable, type Outcome, outcomeOf } from './edit-outcome';
import { addContent, deleteWithParts, type Target, replaceContent, setPicked } from './edits';
import { ResfileError } from './error';
import { libraryHolding, memberOf } from './members';
import type * as Public from './public';
import { publicMatchOf } from './searching';
import { checkBlock, selectByDescription } from './selection';
import { type Source, sourceOf } from './source';

const UNNAMED = 'content';

export class Snapshot implements Public.ResourceFile {
  readonly format: string;
  readonly editWarnings: readonly string[];
  readonly editNotes: readonly string[];
  readonly #source: Source;
  readonly #container: Container;
  readonly #catalogue: Catalogue;
  #resources?: readonly Public.Resource[];
  #members?: readonly Public.Resource[];
  #warnings?: readonly string[];

  constructor(source: Source, edit?: Outcome & { earlier: Catalogue }) {
    this.#source = source;
    this.#container = edit?.container ?? source.container;
    this.#catalogue = new Catalogue(this.#container, edit?.earlier);
    this.format = this.#container.format.id;
    this.editWarnings = Object.freeze(edit?.warnings ?? []);
    this.editNotes = Object.freeze(edit?.notes ?? []);
    Object.freeze(this);
  }

  /** The file as `resfile diff` would read it once saved. */
  static reopened(file: unknown): Source {
    if (!(file instanceof Snapshot)) throw invalid('Compare what `open` or an edit returned, or null.');
    const source = file.#source;
    // A member may have taken its code page from its library.
    const codePage = source.library ? source.container.codePage : source.codePage;
    return file.#isEdited || source.wrappedAs
      ? sourceOf(file.toBytes(), codePage, { unwraps: false })
      : source;
  }

  get resources(): readonly Public.Resource[] {
    return (this.#resources ??= this.#listed(this.#container.resources));
  }

  get members(): readonly Public.Resource[] {
    const container = this.#container;
    return (this.#members ??= this.#listed(
      container.resources.filter((each) => memberNameOf(container, each) !== undefined),
    ));
  }

  get warnings(): readonly string[] {
    return (this.#warnings ??= Object.freeze([
      ...this.#source.warnings,
      ...allWarnings(this.#container),
      ...this.#container.resources.flatMap((resource) => this.#catalogue.entryFor(resource).warning ?? []),
    ]));
  }

  find(which: Public.Which): Public.Resource {
    return this.#catalogue.entryFor(this.#catalogue.select(which)).listed;
  }

  payload(which: Public.Which, options: Public.BlockOptions = {}): Public.OwnBytes {
    const resource = this.#selectWithBlock(which, options);
    const payload = attempt(() => payloadOf(this.#container, resource, options.block));
    if (!(payload instanceof FormatError)) return payload.slice();
    const title = describeResource(this.#container, resource);
    throw new ResfileError(payload.code, `${title} cannot be unpacked: ${payload.message}.`);
  }

  decode(which: Public.Which, options: Public.BlockOptions = {}): Public.Decoded {
    const resource = this.#selectWithBlock(which, options);
    const decoded = decodeResource(this.#context, resource, options.block);
    const { preview, label, problem } = decoded;
    const editable = options.block === undefined ? editableTextsOf(this.#container, resource) : [];
    return {
      kind: preview.kind,
      label,
      ...(problem === undefined ? {} : { problem }),
      text: contentLines(decoded).join('\n'),
      values: valuesOf(editable),
    };
  }

  extract(which: Public.Which, options: Public.BlockOptions = {}): Public.ExtractedFile[] {
    const resource = this.#selectWithBlock(which, options);
    const files = exportFiles(this.#context, [{ resource, block: options.block }], false);
    return Array.from(files, ({ name, bytes }) => ({ name, bytes: bytes.slice() }));
  }

  overview(): Record<string, unknown> | null {
    const json = this.#container.format.overview?.(this.#container)?.json;
    return json ? (JSON.parse(JSON.stringify(json)) as Record<string, unknown>) : null;
  }

  openMember(which: Public.Which): Snapshot {
    const { codePage, bytes } = this.#source;
    const isText = typeof which === 'string';
    const library = libraryHolding(this.#container, isText ? which : undefined, codePage);
    const resource = isText ? selectByDescription(library, which, false) : this.#catalogue.select(which);
    const member = memberOf(library, resource, bytes.length, codePage);
    return new Snapshot({ ...sourceOf(member.bytes, member.container.codePage, {}), codePage, library });
  }

  draw(options: Public.DrawOptions = {}): string {
    checkOptions(options, { view: 'text', allFrames: 'true or false' });
    const { view, allFrames } = options;
    if (view !== undefined && !VIEWS.includes(view))
      throw invalid(`There is no view “${view}”. Choose from ${VIEWS.join(', ')}.`);
    const scene = sceneOf(this.#container, view, {
      member: '`openMember`',
      view: (id) => `the view “${id}”`,
    });
    return svgFileOf(
      scene,
      new HeldFiles(this.#container).icons(scene.files, this.#source.library),
      allFrames,
    );
  }

  check(options: Public.CheckOptions = {}): Public.Finding[] {
    return findingsOf({ ...this.#source, container: this.#container }, this.#source.bytes.length, options);
  }

  search(text: string): Public.Match[] {
    if (typeof text !== 'string' || text === '')
      throw invalid('The text to search for must be a string that is not empty.');
    // An edit may have moved resources, and a match names its resource by its place.
    const { container, bytes } = this.#isEdited ? Snapshot.reopened(this) : this.#source;
    const steps = [...searchContents(container, bytes.length, new TextQuery(text))];
    return steps.flatMap((step) => (step?.kind === 'match' ? publicMatchOf(step) : []));
  }

  edit(which: Public.Which, change: Public.IdentityChange): Snapshot {
    checkOptions(change, { ...IDENTITY_OPTIONS, alone: 'true or false' });
    return this.#after((container) => {
      const changes = new Map([[this.#catalogue.select(which).key, identityOf(container, change)]]);
      return changeIdentities(container, changes, { alone: change.alone });
    });
  }

  set(values: Readonly<Record<string, string>>, which?: Public.Which): Snapshot {
    checkRecord(values, 'values');
    const assignments = Object.entries(values).map(([label, text]) => {
      if (label === '') throw invalid('A label cannot be empty.');
      if (typeof text !== 'string') throw invalid(`The value of “${label}” must be text.`);
      return { label, text };
    });
    if (assignments.length === 0) throw invalid('Give at least one value.');
    return this.#after((container) =>
      setPicked(container, assignments, which === undefined ? undefined : this.#pick(which)),
    );
  }

  add(content: Public.Bytes, options: Public.AddOptions = {}): Snapshot {
    checkOptions(options, { ...IDENTITY_OPTIONS, type: 'a whole number or text', fileName: 'text' });
    const file = { name: options.fileName ?? UNNAMED, bytes: copyOfBytes(content, 'content') };
    return this.#after((container) => {
      const identity = identityOf(container, options);
      const { names } = container.format;
      // Some formats name a new resource after its file, and the stand-in for that name must not be stored.
      const isNameless = options.fileName === undefined && names && !names.replacesId;
      return addContent(container, file, {
        type: options.type?.toString(),
        identity: isNameless ? { ...identity, name: identity.name ?? '' } : identity,
        typeOption: 'the option “type”',
        companions: this.#context,
      });
    });
  }

  replace(which: Public.Which, content: Public.Bytes, options: Public.ReplaceOptions = {}): Snapshot {
    checkOptions(options, { ...BLOCK_OPTION, fileName: 'text' });
    const file = { name: options.fileName ?? UNNAMED, bytes: copyOfBytes(content, 'content') };
    return this.#after((container) =>
      replaceContent(container, this.#pick(which), file, {
        block: options.block,
        encoding: this.#source.codePage,
        companions: this.#context,
      }),
    );
  }

  delete(which: Public.Which): Snapshot {
    return this.#after((container) => deleteWithParts(container, this.#catalogue.select(which)));
  }

  unsign(): Snapshot {
    return this.#after((container) => unedited(withoutSignature(container)));
  }

  toBytes(): Public.OwnBytes {
    if (!this.#isEdited) return this.#source.bytes.slice();
    try {
      // The parts are joined in a new buffer.
      return serializeVerified(this.#container) as Public.OwnBytes;
    } catch (error) {
      const code = error instanceof FormatError && error.code === 'limit' ? 'limit' : 'unverified';
      throw new ResfileError(code, `Not saved: ${messageOf(error)}.`);
    }
  }

  get #isEdited(): boolean {
    return this.#container !== this.#source.container;
  }

  get #context(): DecodeContext {
    return { contents: this.#container, chosenCompanion: this.#source.palette };
  }

  #listed(resources: readonly Resource[]): readonly Public.Resource[] {
    return Object.freeze(resources.map((resource) => this.#catalogue.entryFor(resource).listed));
  }

  #selectWithBlock(which: Public.Which, options: Public.BlockOptions): Resource {
    checkOptions(options, BLOCK_OPTION);
    const resource = this.#catalogue.select(which);
    checkBlock(this.#container, resource, options.block);
    return resource;
  }

  #pick(which: Public.Which): Target {
    return {
      description: typeof which === 'string' ? which : undefined,
      select: () => this.#catalogue.select(which, true),
    };
  }

  #after(edit: (container: Container) => Edited | Refusal): Snapshot {
    const source = this.#source;
    if (!this.#isEdited) checkEditable(source, source.bytes);
    const { container, warnings, notes } = outcomeOf(source.container, edit(this.#container));
    return new Snapshot(source, {
      container,
      warnings: [...new Set([...this.editWarnings, ...warnings])],
      notes: [...this.editNotes, ...notes],
      earlier: this.#catalogue,
    });
  }
}

/** Values that share a label go by their rows' numbers. Where they have none, the first counts. */
function valuesOf(texts: readonly EditableText[]): Record<string, string> {
  const uses = new Map<string, number>();
  for (const { label } of texts) uses.set(label, (uses.get(label) ?? 0) + 1);
  const values = new Map<string, string>();
  for (const { label, byPlace = label, text = '' } of texts) {
    const key = uses.get(label) === 1 ? label : byPlace;
    if (!values.has(key)) values.set(key, text);
  }
  return Object.fromEntries(values);
}
