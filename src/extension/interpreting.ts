import { attempt, FormatError } from '../binary/format-error';
import type { Contents } from '../formats/format';
import type { InterpretResult } from '../protocol';

export function interpret(contents: Contents, type: number | string, bytes: Uint8Array): InterpretResult {
  const { interpreter } = contents.format;
  const chosen = typeof type === 'number' ? type : parseHex(type);
  if (!interpreter) return { problem: 'This format has no types.' };
  if (chosen === undefined) return { problem: 'A descriptor is whole bytes in hex, such as 0004 000A.' };
  const result = attempt(() => interpreter.interpret(contents, chosen, bytes));
  return result instanceof FormatError
    ? { problem: `There is no such value here, because ${result.message}.` }
    : result;
}

/** `xx` is how LabVIEW's own documentation writes a byte that does not matter. */
function parseHex(text: string): Uint8Array | undefined {
  const digits = text.replace(/\b0x|[\s,]/gi, '').replace(/xx/gi, '00');
  if (digits === '' || digits.length % 2 !== 0 || /[^\da-f]/i.test(digits)) return undefined;
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
