/** What a view says about the file as a whole. */
import { CODE_PAGES } from '../binary/code-pages';
import { counted, grouped } from '../binary/numbers';
import type { Contents } from '../formats/format';
import { isOpened, type OpenFailure } from '../model/open-file';
import type { EncodingChoice, FileState, Notice, UnreadableMessage } from '../protocol';
import type { ResourceDocument } from './document';
import { isContainer } from './version';
import { fileNameOf } from './view-types';

export function fileStateOf(document: ResourceDocument, contents: Contents): FileState {
  const { format, resources } = contents;
  const { result } = document.version.reading;
  const title = isContainer(contents) ? format.title(contents) : `Damaged ${format.name} file`;
  return {
    fileName: fileNameOf(document.uri),
    title,
    byteLength: document.byteLength,
    facts: [
      { label: 'Format', value: title },
      { label: 'Resources', value: grouped(resources.length) },
      { label: 'Size', value: counted(document.byteLength, 'byte') },
      ...(isContainer(contents) ? (format.fileFacts?.(contents) ?? []) : []),
    ],
    hasOverview: isContainer(contents) && format.overview !== undefined,
    canInterpret: format.interpreter !== undefined,
    hasNames: format.names !== undefined,
    hasLanguages: format.hasLanguages ?? false,
    readOnlyReason: document.readOnlyReason,
    encoding:
      format.codePageIsGuessed && isOpened(result) ? encodingChoice(contents, result.container) : undefined,
    notices: [...diskNotices(document), ...contentNotices(document)],
    changedKeys: document.changedKeys(),
  };
}

export function unreadableMessageOf(document: ResourceDocument): UnreadableMessage {
  const { headline, explanation, code } = document.version.reading.result as OpenFailure;
  const actions: UnreadableMessage['actions'] = code === 'io' ? [] : ['openAsText', 'openInHexEditor'];
  return { kind: 'unreadable', fileName: fileNameOf(document.uri), headline, explanation, actions };
}

function encodingChoice(current: Contents, asRead: Contents): EncodingChoice {
  const options = Object.entries(CODE_PAGES).map(([id, label]) => ({ id, label }));
  return { current: current.codePage, guessed: asRead.codePage, options };
}

function diskNotices({ diskState }: ResourceDocument): Notice[] {
  if (diskState === 'asSaved') return [];
  if (diskState === 'deleted') {
    return [
      {
        severity: 'warning',
        text: 'The file has been deleted from disk. Saving writes it again.',
        actions: ['saveAs'],
      },
    ];
  }
  const text = 'The file has changed on disk. Your unsaved edits are still here.';
  return [{ severity: 'warning', text, actions: ['overwrite', 'reload', 'saveAs'] }];
}

function contentNotices({ version, readOnlyReason }: ResourceDocument): Notice[] {
  const { result } = version.reading;
  if (!isOpened(result)) {
    const text = `${result.explanation} The resources before the damage are shown, read-only.`;
    return [{ severity: 'error', text, actions: ['openInHexEditor'] }];
  }
  const warnings = result.warnings.map((text): Notice => ({ severity: 'info', text, actions: [] }));
  return readOnlyReason
    ? [{ severity: 'info', text: readOnlyReason, actions: ['saveAs'] }, ...warnings]
    : warnings;
}
