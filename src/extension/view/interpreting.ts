import * as vscode from 'vscode';
import { hexToBytes } from '../../binary/bytes';
import { attempt, FormatError } from '../../binary/format-error';
import { ALL_FORMATS } from '../../formats/all-formats';
import type { Contents } from '../../formats/contract/format';
import type { ChosenType, InterpretResult, Requests } from '../../protocol/messages';
import { escapeControls } from '../../text/escaping';
import { escapeLinks } from '../vscode/notifications';

/** Stands in for a file that is no container, and so has no types or code page of its own. */
const BARE_DATA: Contents = {
  format: ALL_FORMATS.find(({ interpreter }) => interpreter)!,
  resources: [],
  codePage: 'windows-1252',
};

/** One list for both ways: what is typed filters the file's types, and is offered as a descriptor if it is hex. */
export async function chooseType(contents = BARE_DATA): Promise<ChosenType | null> {
  const ownTypes = (contents.format.interpreter?.types(contents) ?? []).map((label, type) => ({
    label: escapeLinks(escapeControls(label)),
    choice: { type, label },
  }));
  const picker = vscode.window.createQuickPick<vscode.QuickPickItem & { choice: ChosenType }>();
  picker.title = 'Interpret as';
  picker.placeholder = `Paste a type descriptor in hex${ownTypes.length > 0 ? ', or pick one of the file’s types' : ''}`;
  picker.items = ownTypes;
  picker.onDidChangeValue((text) => {
    const pasted = { label: text, description: 'type descriptor', choice: { type: text, label: text } };
    picker.items = parseHex(text) ? [pasted, ...ownTypes] : ownTypes;
  });
  picker.show();
  return new Promise<ChosenType | null>((resolve) => {
    picker.onDidAccept(() => picker.selectedItems[0] && resolve(picker.selectedItems[0].choice));
    picker.onDidHide(() => resolve(null));
  }).finally(() => void picker.dispose());
}

export function interpret(
  contents = BARE_DATA,
  { type, littleEndian }: Requests['interpret']['params'],
  bytes: Uint8Array,
): InterpretResult {
  const { interpreter } = contents.format;
  const chosen = typeof type === 'number' ? type : parseHex(type);
  if (!interpreter) return { problem: 'This format has no types.' };
  if (chosen === undefined) return { problem: 'A descriptor is whole bytes in hex, such as 0004 000A.' };
  const result = attempt(() =>
    interpreter.interpret(contents, chosen, bytes, littleEndian ? 'little' : 'big'),
  );
  return result instanceof FormatError
    ? { problem: `There is no such value here, because ${result.message}.` }
    : result;
}

/** `xx` is how LabVIEW's own documentation writes a byte that does not matter. */
function parseHex(text: string): Uint8Array | undefined {
  const digits = text.replace(/\b0x|[\s,]/gi, '').replace(/xx/gi, '00');
  if (digits === '' || digits.length % 2 !== 0 || /[^\da-f]/i.test(digits)) return undefined;
  return hexToBytes(digits);
}
