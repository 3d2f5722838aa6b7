/** What the text forms of all previews share. */
import type { Fact } from './preview';

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

export function factLines(facts: readonly Fact[] = []): string[] {
  return facts.map(({ label, value }) => `${label}: ${value}`);
}

/** At most `longest` code units, of which the last is an ellipsis if the text was cut. It never splits a surrogate pair. */
export function shortened(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

/** The lines that are not blank, without the spaces around them. */
export function trimmedLines(text: string): string[] {
  return text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
}
