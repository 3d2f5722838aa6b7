export const GLYPH_HEIGHT = 5;

/** Three pixels wide; each octal digit is one row. */
// prettier-ignore
const GLYPHS: Record<string, string> = {
  '!': '22202', '%': '51245', '+': '02720', ',': '00024', '-': '00700', '.': '00002', '/': '11244',
  0: '75557', 1: '26227', 2: '61247', 3: '61216', 4: '55711', 5: '74616', 6: '34757', 7: '71222',
  8: '75757', 9: '75716', ':': '02020', '<': '12421', '=': '07070', '>': '42124', '?': '61202',
  A: '25755', B: '65656', C: '34443', D: '65556', E: '74647', F: '74644', G: '34553', H: '55755', I: '72227',
  J: '11152', K: '55655', L: '44447', M: '57755', N: '65555', O: '25552', P: '65644', Q: '25563', R: '65655',
  S: '34216', T: '72222', U: '55557', V: '55552', W: '55775', X: '55255', Y: '55222', Z: '71247',
};

/** One pixel row of a text, 1 for ink. Each character takes four pixels, the last of them blank. */
export function textRow(text: string, row: number): number[] {
  return [...text].flatMap((character) => {
    const bits = Number(GLYPHS[character]?.[row] ?? 0);
    return [bits >> 2, (bits >> 1) & 1, bits & 1, 0];
  });
}
