/** Takes back an exported table, version or text that someone has edited. Only the values that differ are stored. */
import type { ImportedFile } from '../../../formats/contract/editing';
import type { Container, Resource } from '../../../formats/contract/format';
import { Refusal } from '../../../formats/contract/refusal';
import { hasTextName, readsAsText } from '../../../formats/shared/text-file';
import type { TablePreview } from '../../../previews/preview';
import { factLines } from '../../../previews/preview-text';
import type { CodePage } from '../../../text/code-pages';
import { decodeResource } from '../../resources/decoding';
import { type Edited, unedited } from '../apply-changes';
import { replaceText } from '../content-edits';
import type { OwnExport } from '../own-export';
import { UnfitContent } from '../structure-check';
import { fittedText } from './fitted-text';
import { replaceRawText } from './raw-text';
import { ReturnedFile } from './returned-file';
import { storeValues } from './returned-values';
import { KnownTable, readRows, refuseStray } from './table-rows';
import { tableValues } from './table-values';
import { versionValues } from './version-values';

export interface TextOptions {
  readonly block?: number;
  /** The code page of a text file that is not Unicode. Without it, such a file is refused. */
  readonly encoding?: CodePage;
}

/** Nothing if the resource has no such texts, or the file is something else, such as a raw payload. */
export function replaceFromText(
  container: Container,
  resource: Resource,
  source: ImportedFile,
  own: OwnExport,
  { block, encoding }: TextOptions,
): Edited | Refusal | undefined {
  if (/\.bin$/i.test(source.name)) return undefined;
  const { format } = container;
  const { preview, facts } = decodeResource({ contents: container }, resource, block);

  if (preview.kind === 'text' && preview.editKey !== undefined) {
    if (!hasTextName(source) && !readsAsText(source)) return undefined;
    const file = new ReturnedFile(source, encoding);
    if (file.text.includes('\0') && !preview.text.includes('\0')) return undefined;
    const text = fittedText(file.text, preview.text);
    if (text === preview.text) return file.unreadable ?? unedited(container);
    return file.unreadable ?? replaceText(container, resource, preview.editKey, text);
  }
  // Under any other name, a file for raw data is meant as it is.
  if (preview.kind === 'text' && hasTextName(source) && own.isPayloadNamed(source))
    return replaceRawText(container, resource, new ReturnedFile(source), block);
  if (preview.kind === 'tree' && resource.type === format.editing?.roles?.version) {
    const file = new ReturnedFile(source, encoding);
    const values = versionValues(file, preview.nodes);
    if (!values) return undefined;
    return (
      file.unreadable ?? (values instanceof Refusal ? values : storeValues(container, resource, file, values))
    );
  }
  if (preview.kind !== 'table' || !holdsTexts(preview)) return undefined;

  const file = new ReturnedFile(source, encoding);
  const table = new KnownTable(preview, factLines(facts));
  // Without the name of a text file, bytes that are not text may well be a payload.
  if (!/\.(txt|[ct]sv)$/i.test(source.name) && /^.{0,3}[^\P{Cc}\t\r\n]/su.test(file.text)) return undefined;
  const rows = readRows(file, table);
  // A plain text may still be meant for a resource's only block.
  if (!rows && (!readsAsText(source) || format.blocks?.(resource))) return undefined;
  if (!rows) return new UnfitContent(refuseStray(file, table, 1).reason);
  const values = file.unreadable ?? (rows instanceof Refusal ? rows : tableValues(file, table, rows));
  return values instanceof Refusal ? values : storeValues(container, resource, file, values);
}

/** A list of strings, or the fields of a version. Other tables are reports. */
function holdsTexts({ columns, rows }: TablePreview): boolean {
  const isEditable = rows.some((row) =>
    row.some((cell) => typeof cell !== 'string' && cell.editKey !== undefined),
  );
  const isList = columns.length === 2 && columns[1] === 'Text';
  return isEditable ? isList || columns[0] === 'Field' : isList && rows.length === 0;
}
