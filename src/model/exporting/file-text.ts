/** A whole file as stable text: no path, offset or index, so that one edit changes few lines. */
import { concatBytes, equalBytes } from '../../binary/bytes';
import { unlessFaulty } from '../../binary/format-error';
import type { Container, Contents, DecodeContext, Resource } from '../../formats/contract/format';
import type { Outline } from '../../formats/contract/outline';
import { fingerprint } from '../../previews/fingerprint';
import type { Fact, OverviewSection } from '../../previews/preview';
import { previewLines } from '../../previews/preview-kinds';
import { factLines, indented } from '../../previews/preview-text';
import { stringToBytes, unitsToString } from '../../text/code-units';
import { escapeControls } from '../../text/escaping';
import { counted } from '../../text/numbers';
import { isLfsPointer } from '../opening/foreign-files';
import type { OpenFailure } from '../opening/open-file';
import { decodeResource, type DecodeResult } from '../resources/decoding';
import { MemberOpener } from '../resources/members';
import { describeFully, nameOf, storeName } from '../resources/naming';
import { payloadOf } from '../resources/payload';

export type ContainerContext = DecodeContext & { readonly contents: Container };

const OUTSIDE_LABEL = 'Outside the resources';
/** As far as Git looks to tell text from binary. */
const SAMPLE_SIZE = 8000;

/** One paragraph after another, so that a large file can be printed as it is decoded. */
export function fileParagraphs(
  context: ContainerContext,
  fileSize: number,
  order = context.contents.resources,
): Generator<string[]> {
  return containerParagraphs(context, order, new MemberOpener(fileSize), 0);
}

/** Why a file does not open, and whatever still tells it from another such file. */
export function* failureParagraphs(bytes: Uint8Array, failure: OpenFailure): Generator<string[]> {
  const pointer = isLfsPointer(bytes) ? sampleOf(bytes).trim().split(/\r?\n/) : undefined;
  const identity = pointer ?? (bytes.length > 0 ? [bytesLine(bytes)] : []);
  yield [failure.headline, ...indented([failure.explanation, ...identity])];
  const contents = failure.salvaged;
  if (contents)
    yield* resourceParagraphs({ contents }, contents.resources, new MemberOpener(bytes.length), 0);
}

/** Whether a file that does not open is text, and so best compared as it is. */
export function isPlainText(bytes: Uint8Array, { code }: OpenFailure): boolean {
  if (code !== 'unrecognized' || bytes.length === 0 || isLfsPointer(bytes)) return false;
  const sample = sampleOf(bytes);
  return !sample.includes('\0') || /^(\xFF\xFE|\xFE\xFF)/.test(sample);
}

/** Whether these bytes are a container's text, as Git serves it once `show` is its textconv driver. */
export function isFileText(bytes: Uint8Array): boolean {
  const sample = sampleOf(bytes);
  return !sample.includes('\0') && sample.includes(`\n  ${OUTSIDE_LABEL}: `);
}

export function fileFactLines(container: Container): string[] {
  const { format } = container;
  return [format.title(container), ...indented(factLines(format.fileFacts?.(container)))];
}

/** The file as it would be with every resource deleted: its header, an executable's code, unused bytes. */
export function bytesOutsideResources(container: Container): Uint8Array {
  const { format } = container;
  return concatBytes(
    unlessFaulty(() => format.outside?.(container) ?? format.write({ ...container, resources: [] })) ?? [],
  );
}

/** It leaves out what the resources' own headings say, so that a rename changes one line. */
export function overviewLines(container: Container, outline?: Outline): string[] {
  const overview = container.format.overview?.(container)?.overview;
  if (!overview) return [];
  const { subtitle, picture, description, facts, sections } = overview;
  return [
    `Overview: ${subtitle}`,
    ...indented([
      ...(picture ? previewLines({ kind: 'image', picture }) : []),
      ...(description
        ? ['Description:', ...indented(previewLines({ kind: 'text', text: description }))]
        : []),
      ...factLines(facts),
      ...sections
        .filter((section) => !listsMembers(section) && !outline?.replacedSections.includes(section.title))
        .flatMap((section) => sectionLines(section, outline?.unorderedSections.includes(section.title))),
    ]),
  ];
}

/** `describeFully`, and what more it takes to tell two stored names that read alike. */
export function headingOf(contents: Contents, resource: Resource): string {
  const heading = describeFully(contents, resource);
  const { name } = resource;
  if (name === null || /^[\x20-\x7E]*$/.test(name)) return heading;
  const text = nameOf(contents, resource)!;
  if (storeName(contents, text) === name && escapeControls(text) === text)
    return contents.format.codePageIsGuessed ? `${heading} (${contents.codePage})` : heading;
  const units = name.split('').map((unit) => unit.charCodeAt(0).toString(16).padStart(2, '0'));
  return `${heading} (stored as ${units.join(' ')})`;
}

export function headerLines({ format }: Contents, resource: Resource): string[] {
  return newFactLines(format.resourceFacts?.(resource));
}

export function contentLines({ facts, preview, label, labelIsSize, problem }: DecodeResult): string[] {
  return [
    ...newFactLines(facts),
    ...(preview.kind === 'bytes' && label && !labelIsSize ? [label] : previewLines(preview)),
    ...(problem ? [`Not decoded: ${problem}`] : []),
  ];
}

/** The payload, unpacked as far as it can be. */
export function comparedBytes(
  contents: Contents,
  resource: Resource,
  { unpacked }: DecodeResult,
): Uint8Array {
  return unpacked ?? unlessFaulty(() => payloadOf(contents, resource)) ?? resource.stored;
}

function* containerParagraphs(
  context: ContainerContext,
  order: readonly Resource[],
  members: MemberOpener,
  depth: number,
): Generator<string[]> {
  const container = context.contents;
  yield [...fileFactLines(container), `  ${OUTSIDE_LABEL}: ${bytesLine(bytesOutsideResources(container))}`];
  const outline = container.format.outline?.(container);
  const overview = overviewLines(container, outline);
  if (overview.length > 0) yield ['', ...overview];
  if (!outline) {
    yield* resourceParagraphs(context, order, members, depth);
    return;
  }
  for (const { title, lines } of outline.parts) yield ['', `${title}:`, ...indented(lines)];
  const separate = order.filter(({ key }) => !outline.pooled.has(key));
  yield* resourceParagraphs(context, separate, members, depth);
  yield pooledLines(context, outline);
}

/** One hash stands for all of them, so that a save which rewrites a dozen changes one line. */
function pooledLines(context: DecodeContext, { pooled }: Outline): string[] {
  const { contents } = context;
  const resources = contents.resources
    .filter(({ key }) => pooled.has(key))
    .sort((a, b) => (a.type === b.type ? (a.id ?? 0) - (b.id ?? 0) : a.type < b.type ? -1 : 1));
  const hashes = resources.map(({ type, stored }) => `${type} ${fingerprint(stored)}`);
  const lines = resources.flatMap((resource) => [
    headingOf(contents, resource),
    ...indented(headerLines(contents, resource)),
    ...(pooled.get(resource.key) === 'content'
      ? indented(contentLines(decodeResource(context, resource)))
      : []),
  ]);
  return ['', `Other resources, together: ${fingerprint(stringToBytes(hashes.join()))}`, ...indented(lines)];
}

function* resourceParagraphs(
  context: DecodeContext,
  resources: readonly Resource[],
  members: MemberOpener,
  depth: number,
): Generator<string[]> {
  const { contents } = context;
  for (const resource of resources) {
    const decoded = decodeResource(context, resource);
    const lines = [
      sizeLine(contents, resource, decoded),
      ...headerLines(contents, resource),
      ...contentLines(decoded),
    ];
    yield ['', headingOf(contents, resource), ...indented(lines)];
    const member = members.open(contents, resource, depth)?.container;
    if (!member) continue;
    for (const paragraph of containerParagraphs({ contents: member }, member.resources, members, depth + 1))
      yield indented(paragraph);
  }
}

/** It shows a change that no decoder does. */
function sizeLine(contents: Contents, resource: Resource, decoded: DecodeResult): string {
  const { stored, size } = resource;
  const payload = decoded.unpacked ?? unlessFaulty(() => payloadOf(contents, resource));
  if (!payload) return `${counted(size, 'byte')} that cannot be unpacked; packed: ${bytesLine(stored)}`;
  const line = `${counted(decoded.unpacked?.length ?? size, 'byte')}, ${fingerprint(payload)}`;
  const isPacked = size !== stored.length || !equalBytes(payload, stored);
  return isPacked ? `${line}; packed: ${bytesLine(stored)}` : line;
}

function newFactLines(facts: readonly Fact[] = []): string[] {
  return factLines(facts.filter(({ isInHeading }) => !isInHeading));
}

function bytesLine(bytes: Uint8Array): string {
  return `${counted(bytes.length, 'byte')}, ${fingerprint(bytes)}`;
}

function sectionLines({ title, content, note }: OverviewSection, sortsRows = false): string[] {
  const lines = content ? previewLines(content) : [];
  const ordered = sortsRows ? [...lines.slice(0, 1), ...lines.slice(1).sort()] : lines;
  return [`${title}:`, ...indented([...ordered, ...(note ? [note] : [])])];
}

function listsMembers({ content }: OverviewSection): boolean {
  const cell = content?.kind === 'table' ? content.rows[0]?.[0] : undefined;
  return typeof cell === 'object' && cell.link?.to === 'nestedFile';
}

function sampleOf(bytes: Uint8Array): string {
  return unitsToString(bytes.subarray(0, SAMPLE_SIZE));
}
