/** Pascal's string literals, such as `'it''s'#13#228`. */
import { type CodePage, decodeText } from '../../../text/code-pages';

const LINE_LENGTH = 64;

/** As a form file has it: in ASCII alone, and in pieces of a line each. */
export function codedLiterals(text: string): string[] {
  const pieces = [];
  for (let start = 0; start === 0 || start < text.length; start += LINE_LENGTH)
    pieces.push(literal(text.slice(start, start + LINE_LENGTH), /([ -~]+)|[^]/g));
  return pieces;
}

/** For people: only what cannot be seen is a code. */
export function readableLiteral(text: string): string {
  return literal(text, /([^\p{Cc}\p{Cs}\p{Cf}\p{Zl}\p{Zp}]+)|[^]/gu);
}

/** Lazarus stores UTF-8 where Delphi stores the machine's code page. Bytes that fit neither give nothing. */
export function narrowText(bytes: Uint8Array, codePage: CodePage): string | undefined {
  const utf8 = decodeText(bytes, 'utf-8');
  const text = utf8.includes('\uFFFD') ? decodeText(bytes, codePage) : utf8;
  return text.includes('\uFFFD') ? undefined : text;
}

function literal(text: string, runs: RegExp): string {
  const spell = (character: string, quotable?: string): string =>
    quotable ? `'${quotable.replaceAll("'", "''")}'` : `#${character.codePointAt(0)}`;
  return text.replace(runs, spell) || "''";
}
