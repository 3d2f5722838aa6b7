/** A whole file as stable text: no path, offset or index, so that one edit changes few lines. */
import { unlessFaulty } from '../binary/format-error';
import { counted } from '../binary/numbers';
import type { Container, Contents, DecodeContext, Resource } from '../formats/format';
import type { Overview } from '../media/preview';
import { decodeResource } from './decoding';
import { fingerprint } from './fingerprint';
import { describeFully } from './naming';
import { payloadOf } from './payload';
import { factLines, indented, previewLines } from './preview-text';

export type ContainerContext = DecodeContext & { readonly contents: Container };

/** One paragraph after another, so that a large file can be printed as it is decoded. */
export function* fileParagraphs(context: ContainerContext): Generator<string[]> {
  const container = context.contents;
  const { format, resources } = container;
  yield [format.title(container), ...indented(factLines(format.fileFacts?.(container)))];
  const overview = format.overview?.(container)?.overview;
  if (overview) yield ['', ...overviewLines(overview)];
  for (const resource of resources) {
    yield [
      '',
      describeFully(container, resource),
      ...indented([sizeLine(container, resource), ...contentLines(context, resource)]),
    ];
  }
}

export function overviewLines({
  title,
  subtitle,
  picture,
  description,
  facts,
  sections,
}: Overview): string[] {
  return [
    `${title}: ${subtitle}`,
    ...indented([
      ...(picture ? previewLines({ kind: 'image', picture }) : []),
      ...(description ? previewLines({ kind: 'text', text: description }) : []),
      ...factLines(facts),
      ...sections.flatMap((section) => [
        `${section.title}:`,
        ...indented([
          ...(section.content ? previewLines(section.content) : []),
          ...(section.note ? [section.note] : []),
        ]),
      ]),
    ]),
  ];
}

export function contentLines(context: DecodeContext, resource: Resource): string[] {
  const { facts, preview, label, problem } = decodeResource(context, resource);
  const headerFacts = context.contents.format.resourceFacts?.(resource);
  return [
    ...factLines(headerFacts?.filter((fact) => fact.label !== 'Language')),
    ...factLines(facts),
    ...(preview.kind === 'bytes' && label ? [label] : previewLines(preview)),
    ...(problem ? [`Not decoded: ${problem}`] : []),
  ];
}

/** It shows a change that no decoder does. */
function sizeLine(contents: Contents, resource: Resource): string {
  const payload = unlessFaulty(() => payloadOf(contents, resource)) ?? resource.stored;
  return `${counted(resource.size, 'byte')}, ${fingerprint(payload)}`;
}
