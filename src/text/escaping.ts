/**
 * Control characters, those that reorder or break lines, and halves of surrogate pairs.
 * They are spelled out, since looking up a Unicode property slows every start of the command.
 */
const UNSAFE = /[^ -~\xA0-\u{10FFFF}]|[\uD800-\uDFFF\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069]/gu;
const SHORT_FORMS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function hasControls(text: string): boolean {
  return /[^ -~\xA0-\uFFFF]/.test(text);
}

/** Makes text from a file safe on one line. The escapes are JSON's too. */
export function escapeControls(text: string): string {
  return text.replace(
    UNSAFE,
    (character) => SHORT_FORMS[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
