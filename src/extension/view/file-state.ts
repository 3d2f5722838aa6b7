/** What a view says about the file as a whole. */
import type { Contents, Format } from '../../formats/contract/format';
import { warningsBeforeEditing } from '../../model/editing/consent';
import { resourceFileFormatOf } from '../../model/exporting/resource-file';
import { isContainer, isSigned } from '../../model/history/revision';
import { isOpened, type OpenFailure } from '../../model/opening/open-file';
import type { EncodingChoice, FileState, Notice, UnreadableMessage } from '../../protocol/messages';
import { CODE_PAGES } from '../../text/code-pages';
import { counted, grouped } from '../../text/numbers';
import type { ResourceDocument } from '../documents/document';
import { holderOf } from '../inner-files/address';
import { fileNameOf } from '../vscode/uri-names';

export function fileStateOf(document: ResourceDocument, contents: Contents): FileState {
  const { format, resources } = contents;
  const { result } = document.revision.parsed;
  const holder = holderOf(document.uri);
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
    drawings: format.drawings?.list(contents),
    canInterpret: format.interpreter !== undefined,
    hasNames: format.names !== undefined,
    takesStrings: format.editing?.addableTypes?.(contents) !== undefined,
    hasLanguages: format.hasLanguages ?? false,
    isProgram: isProgram(format),
    hasScript: format.script !== undefined,
    readOnlyReason: document.readOnlyReason,
    encoding:
      format.codePageIsGuessed && isOpened(result) ? encodingChoice(contents, result.container) : undefined,
    notices: [
      ...leftOverNotices(document),
      ...renameNotices(document),
      ...(holder ? memberNotices(document, fileNameOf(holder)) : diskNotices(document)),
      ...contentNotices(document),
      ...hazardNotices(document),
    ],
    changedKeys: document.changedKeys(),
  };
}

export function unreadableMessageOf(document: ResourceDocument): UnreadableMessage {
  const { headline, explanation, code } = document.revision.parsed.result as OpenFailure;
  const actions: UnreadableMessage['actions'] = code === 'io' ? [] : ['openAsText', 'openInHexEditor'];
  const [leftOver] = leftOverNotices(document);
  return {
    kind: 'unreadable',
    fileName: fileNameOf(document.uri),
    headline,
    explanation: leftOver ? `${explanation} ${leftOver.text}` : explanation,
    actions: [...(leftOver?.actions ?? []), ...actions],
    byteLength: document.revision.parsed.bytes.length,
  };
}

function isProgram(format: Format): boolean {
  return !format.gather && resourceFileFormatOf(format) !== undefined;
}

function encodingChoice(current: Contents, asRead: Contents): EncodingChoice {
  const options = Object.entries(CODE_PAGES).map(([id, label]) => ({ id, label }));
  return { current: current.codePage, guessed: asRead.codePage, options };
}

function leftOverNotices({ leftOverCopy }: ResourceDocument): Notice[] {
  if (!leftOverCopy) return [];
  const text = `A save was interrupted, and the file may be damaged. What it was to write is whole in the copy “${fileNameOf(leftOverCopy)}”.`;
  return [{ severity: 'warning', text, actions: ['restoreCopy', 'deleteCopy'] }];
}

function renameNotices({ isUnmarked }: ResourceDocument): Notice[] {
  const text =
    'Your edits are not saved yet. VS Code took the mark off this tab to rename the file. If the rename has failed, save as usual.';
  return isUnmarked ? [{ severity: 'warning', text, actions: [] }] : [];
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

/** Where a save of this tab goes. */
function memberNotices(document: ResourceDocument, library: string): Notice[] {
  if (document.diskState === 'deleted') {
    const text = `This file is no longer found in “${library}”. Bring it back there, or save a copy.`;
    return [{ severity: 'warning', text, actions: ['saveAs'] }];
  }
  if (document.diskState === 'changed') {
    const text = `This file has changed in “${library}”. Your unsaved edits are still here.`;
    return [{ severity: 'warning', text, actions: ['overwrite', 'reload', 'saveAs'] }];
  }
  if (document.readOnlyReason) return [];
  if (document.isInModifiedLibrary) {
    const text = `“${library}” has unsaved edits. What you save here joins them, and is on disk only once the library is saved.`;
    return [{ severity: 'warning', text, actions: ['saveLibrary', 'saveAs'] }];
  }
  return [
    { severity: 'info', text: `Saving this file writes it into “${library}” on disk.`, actions: ['saveAs'] },
  ];
}

function contentNotices({ revision, readOnlyReason }: ResourceDocument): Notice[] {
  const { result } = revision.parsed;
  if (!isOpened(result)) {
    const text = `${result.explanation} The resources before the damage are shown, read-only.`;
    return [{ severity: 'error', text, actions: ['openInHexEditor'] }];
  }
  const warnings = result.warnings.map((text): Notice => ({ severity: 'info', text, actions: [] }));
  // A copy of such a program would be just as read-only.
  const copyHelps = !(revision.parsed.lockReason && isProgram(result.container.format));
  return readOnlyReason
    ? [{ severity: 'info', text: readOnlyReason, actions: copyHelps ? ['saveAs'] : [] }, ...warnings]
    : warnings;
}

/** What an edit breaks, in sight from the moment that the file opens. */
function hazardNotices({ contents, revision, readOnlyReason, losesSignature }: ResourceDocument): Notice[] {
  if (readOnlyReason || !isContainer(contents)) return [];
  const notices = warningsBeforeEditing(contents).map((text): Notice => ({
    severity: 'warning',
    text,
    actions: [],
  }));
  if (losesSignature) {
    const text = 'Saving removes the file’s signature. Undo your edits, or revert the file, to keep it.';
    return [{ severity: 'warning', text, actions: [] }, ...notices];
  }
  const text = 'The file is signed. Your first edit asks whether to remove the signature.';
  return isSigned(revision) ? [{ severity: 'info', text, actions: [] }, ...notices] : notices;
}
