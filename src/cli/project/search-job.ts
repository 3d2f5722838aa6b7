/** The search of one file, which is the same in the main thread and in the others. */
import { memberPathOf, publicMatchOf } from '../../api/searching';
import type { CodePage } from '../../text/code-pages';
import { messageOf } from '../../text/error-message';
import { TextQuery } from '../../text/search/text-query';
import { onlySharesExtension } from '../../workspace/project-files';
import { searchFile, type SearchMatch } from '../../workspace/search/search-file';
import { FileError } from '../command';
import { readFound, roomForOneFile } from './read-found';
import type { FoundFile } from './walk';

export interface SearchJob {
  readonly text: string;
  readonly codePage: CodePage | undefined;
  readonly asJson: boolean;
}

export interface FileResult {
  readonly path: string;
  /** One for each match, not yet escaped. */
  readonly lines: string[];
  readonly errors: { code: string; message: string }[];
}

/** The function takes one file at a time. It never rejects, since one file must not end the search of thousands. */
export function fileSearcher({
  text,
  codePage,
  asJson,
}: SearchJob): (file: FoundFile) => Promise<FileResult> {
  const query = new TextQuery(text);
  const room = roomForOneFile();
  return async (file) => {
    const { path, isNamed } = file;
    const result: FileResult = { path, lines: [], errors: [] };
    try {
      const bytes = await readFound(file, room);
      for (const step of bytes ? searchFile(bytes, query, codePage) : []) {
        if (step?.kind === 'match') result.lines.push(lineOf(path, step, asJson));
        if (step?.kind !== 'problem') continue;
        const { members, failure } = step;
        const member = memberPathOf(members);
        if (member === null && !isNamed && onlySharesExtension(path, bytes!, failure))
          return { path, lines: [], errors: [] };
        const message = `${member === null ? '' : `${member}: `}${failure.headline}. ${failure.explanation}`;
        result.errors.push({ code: failure.code, message });
      }
    } catch (error) {
      result.errors.push(
        error instanceof FileError ? { code: error.code, message: error.message } : crashOf(error),
      );
    }
    return result;
  };
}

export function crashOf(error: unknown): FileResult['errors'][number] {
  return { code: 'limit', message: `Cannot be searched: ${messageOf(error)}` };
}

function lineOf(file: string, found: SearchMatch, asJson: boolean): string {
  const match = publicMatchOf(found);
  if (asJson) return JSON.stringify({ file, ...match });
  const { member, place, text } = match;
  return `${file}: ${member === null ? '' : `${member}: `}${place}: ${text}`;
}
