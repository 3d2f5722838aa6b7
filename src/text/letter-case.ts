/** Greek letters with an iota below, whose one-letter capitals `toUpperCase` does not give. */
const CAPITAL_IS_8_ON = /[\u1F80-\u1F87\u1F90-\u1F97\u1FA0-\u1FA7]/;
const CAPITAL_IS_9_ON = /[\u1FB3\u1FC3\u1FF3]/;

/** Upper case as Windows has it for names: one UTF-16 unit for one, and only in pairs, so ß and µ stay. */
export function upperCased(name: string): string {
  return name.replace(/[a-z\u0080-\uFFFF]/g, (letter) => {
    const distance = CAPITAL_IS_8_ON.test(letter) ? 8 : CAPITAL_IS_9_ON.test(letter) ? 9 : 0;
    const capital = distance ? String.fromCharCode(letter.charCodeAt(0) + distance) : letter.toUpperCase();
    return capital.toLowerCase() === letter ? capital : letter;
  });
}
