/** One character per code unit, unchanged: Latin-1 for bytes, and UTF-16 that may be ill-formed for words. */
export function unitsToString(units: Uint8Array | Uint16Array): string {
  const UNITS_PER_CALL = 8192;
  if (units.length <= UNITS_PER_CALL) return String.fromCharCode.apply(null, units as unknown as number[]);
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += String.fromCharCode.apply(
      null,
      units.subarray(start, start + UNITS_PER_CALL) as unknown as number[],
    );
  }
  return text;
}

/** The inverse of `unitsToString` for bytes. */
export function stringToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
