/** A string id says which block holds the string, so a picked block gives only the language. */
import { composed } from '../../../../text/accents';
import { parseInteger } from '../../../../text/numbers';
import type { Assignment } from '../../../contract/editing';
import { Refusal } from '../../../contract/refusal';
import { languageName } from '../../languages';
import { isWide, type WindowsResource } from '../../resource';
import { LAST_STRING_BLOCK, parseStringTable, SLOTS } from '../../structures/string-table';
import { TYPE } from '../../types';
import { patched } from '../patches';
import { withString } from '../string-text';
import type { Draft } from './draft';

export function hasStringIds({ type, id }: WindowsResource): boolean {
  return type === TYPE.stringTable && id !== null && id >= 1 && id <= LAST_STRING_BLOCK;
}

export function assignString(
  draft: Draft,
  { label, text }: Assignment,
  picked: WindowsResource | undefined,
): Refusal | undefined {
  const id = parseInteger(label);
  if (id === undefined || id < 0 || id >= LAST_STRING_BLOCK * SLOTS)
    return new Refusal('A string’s id is a number from 0 to 65535.');
  const block = blockFor(draft, Math.floor(id / SLOTS) + 1, picked);
  if (block instanceof Refusal) return block;

  const { contents } = draft;
  const strings = parseStringTable({ resource: block, contents });
  const previous = strings[id % SLOTS]?.value ?? '';
  if (text === previous) return undefined;
  // A block may end before its last slots, and a new one has none.
  const missing = id % SLOTS < strings.length ? 0 : SLOTS - strings.length;
  const bytes = new Uint8Array(missing * (isWide(contents) ? 2 : 1));
  const resource = patched(block, [{ offset: block.size, length: 0, bytes }]);
  const after = withString({ resource, contents }, String(id % SLOTS), composed(text, previous))!;
  if (after instanceof Refusal) return after;
  draft.put(after);
  if (previous === '') draft.notes.push(`Added string ${id}.`);
  return undefined;
}

/** Each language has a text of its own, so with several the user must say which. */
function blockFor(draft: Draft, id: number, picked: WindowsResource | undefined): WindowsResource | Refusal {
  const all = draft.ofType(TYPE.stringTable).filter((block) => !picked || block.language === picked.language);
  const holders = all.filter((block) => block.id === id);
  const examples = holders.length > 0 ? holders : all;
  const languages = [...new Set(examples.map(({ language }) => language))];
  if (languages.length > 1) {
    const { id: exampleId, language = 0 } = examples[0]!;
    const names = languages.map((each = 0) => languageName(each)).join(', ');
    return new Refusal(
      `The strings are in several languages (${names}). Pick a string table of the one to change, such as 6:${exampleId}:${languageName(language)}.`,
    );
  }
  const holder = holders.find(({ key }) => key === picked?.key) ?? holders[0];
  if (holder) return holder;
  const blank = draft.blank(TYPE.stringTable, id);
  return blank instanceof Refusal || languages[0] === undefined
    ? blank
    : { ...blank, language: languages[0] };
}
