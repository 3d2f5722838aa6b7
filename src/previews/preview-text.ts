/** What the text forms of all previews share. */
import type { Fact } from './preview';

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

export function factLines(facts: readonly Fact[] = []): string[] {
  return facts.map(({ label, value }) => `${label}: ${value}`);
}
