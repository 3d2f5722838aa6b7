const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const crlf = (text: string) => text.replace(/\r\n?|\n/g, '\r\n');

/** The ways in which editors save the same text. */
export const RESAVINGS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\uFEFF${crlf(text)}`),
  'UTF-16 with a last empty line': (text) => utf16(`${crlf(text)}\r\n`),
  'big-endian UTF-16 without a last line end': (text) => utf16(text.replace(/\n$/, '')).swap16(),
};

export const asCsv = (rows: readonly (readonly string[])[], separator: string) =>
  rows
    .map((row) => row.map((cell) => (/["\r\n\t,;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)))
    .map((row) => `${row.join(separator)}\r\n`)
    .join('');
