/** The two texts of a diff editor: each side's stable text, read and ordered so that they line up. */
import type { CodePage } from '../../text/code-pages';
import { escapeControls } from '../../text/escaping';
import { failureParagraphs, fileParagraphs, isPlainText } from '../exporting/file-text';
import { isOpened, type Opened, type OpenFailure, openFile, withCodePage } from '../opening/open-file';
import { compareFiles, type Comparison, differsInLayoutOnly } from './compare';
import { layoutRemark } from './short-form';

export interface Side {
  readonly bytes: Uint8Array;
  /** Why there are no bytes, or not the file's. */
  readonly failure?: OpenFailure;
}

export interface ComparedTexts {
  readonly before: string;
  readonly after: string;
  /** Absent unless both sides open. */
  readonly comparison?: Comparison;
}

/** In characters. A string cannot be much longer, and VS Code compares no larger files. */
const LONGEST_TEXT = 200_000_000;

export function comparedTexts(oldSide: Side, newSide: Side, codePage?: CodePage): ComparedTexts {
  const [oldResult, newResult] = [open(oldSide, codePage), open(newSide, codePage)];
  if (!isOpened(oldResult) || !isOpened(newResult))
    return { before: textAlone(oldSide, oldResult), after: textAlone(newSide, newResult) };

  const comparison = compareFiles({ ...oldSide, ...oldResult }, { ...newSide, ...newResult });
  const { before, after, alignedResources } = comparison;
  const remark = differsInLayoutOnly(comparison) ? `${layoutRemark(comparison)}\n\n` : '';
  return {
    before: joined(fileParagraphs({ contents: before }, oldSide.bytes.length)),
    after: remark + joined(fileParagraphs({ contents: after }, newSide.bytes.length, alignedResources)),
    comparison,
  };
}

function open({ bytes, failure }: Side, codePage: CodePage | undefined): Opened | OpenFailure {
  const result = failure ?? openFile(bytes);
  return isOpened(result) ? { ...result, container: withCodePage(result.container, codePage) } : result;
}

function textAlone({ bytes }: Side, result: Opened | OpenFailure): string {
  if (isOpened(result)) return joined(fileParagraphs({ contents: result.container }, bytes.length));
  const isShownAsItIs = isPlainText(bytes, result) && bytes.length <= LONGEST_TEXT && !bytes.includes(0);
  return isShownAsItIs ? new TextDecoder().decode(bytes) : joined(failureParagraphs(bytes, result));
}

function joined(paragraphs: Iterable<string[]>): string {
  let text = '';
  for (const paragraph of paragraphs) {
    for (const line of paragraph) {
      if (text.length + line.length > LONGEST_TEXT)
        return `${text}\nThe rest is too long to show. “resfile diff” lists every change.\n`;
      text += `${escapeControls(line)}\n`;
    }
  }
  return text;
}
