import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';

const folder = join(root, 'test', 'fixtures', 'released');

export const releasedInputs = join(folder, 'files');

export const readReleased = (name: string) => readFileSync(join(folder, name));

export const readReleasedJson = (name: string) => JSON.parse(readReleased(name).toString());

/** What the release's `show --json` said of each input. */
export const releasedListings = () =>
  readReleased('show.jsonl')
    .toString()
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** `value` without the fields that `released` lacks, at any depth, so that an added field compares equal. */
export function withoutAdditions(value, released) {
  if (typeof value !== 'object' || typeof released !== 'object' || !value || !released) return value;
  if (Array.isArray(value)) return value.map((item, index) => withoutAdditions(item, released[index]));
  return Object.fromEntries(
    Object.keys(released).map((key) => [key, withoutAdditions(value[key], released[key])]),
  );
}
