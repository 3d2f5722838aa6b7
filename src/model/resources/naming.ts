/** Between the stored form of names and types and the text that people read. */
import type { Contents, Resource, ResourceType } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { decodeText, encodeText, unencodableReason } from '../../text/code-pages';
import { stringToBytes, unitsToString } from '../../text/code-units';
import { hex } from '../../text/numbers';

export function nameOf(contents: Contents, { name }: Pick<Resource, 'name'>): string | null {
  return name === null ? null : decodeStored(contents, name);
}

/** The stored form of a typed name. */
export function storeName({ format, codePage }: Contents, text: string): string | Refusal {
  if (/\p{Surrogate}/u.test(text)) return new Refusal('The name holds half of a character.');
  if (format.names?.storage === 'utf-16') return text;
  const bytes = encodeText(text, codePage);
  if (bytes) return unitsToString(bytes);
  const advice = format.codePageIsGuessed ? ' Choose another code page if the file uses one.' : '';
  return new Refusal(unencodableReason(text, codePage) + advice);
}

/** Unique among a file's types: `14`, `"PNG"`, `LVSR`, `0x00000004`. */
export function typeCode(contents: Contents, type: ResourceType): string {
  if (typeof type === 'number') return String(type);
  // Where a type may be a number or a name, quotes tell 12 from "12".
  if (contents.format.names?.replacesId) return `"${decodeStored(contents, type)}"`;
  if (/^[\x20-\x7E]*$/.test(type)) return type;
  const word = stringToBytes(type).reduce((sum, byte) => sum * 256 + byte, 0);
  return hex(word, 8);
}

/** The plain name of a type, or else its code. */
export function typeTitle(contents: Contents, type: ResourceType): string {
  return (
    contents.format.typeName(type, contents) ??
    (typeof type === 'number' ? `Type ${type}` : typeCode(contents, type))
  );
}

/** `Icon group MAINICON`, `Dialog 100`. The type `Icon, 1-bit` gives `Icon 0 (1-bit)`. */
export function describeResource(
  contents: Contents,
  resource: Pick<Resource, 'type' | 'id' | 'name'>,
): string {
  const identifier = resource.id ?? nameOf(contents, resource) ?? '';
  const [noun, qualifier] = contents.format.typeName(resource.type, contents)?.split(', ') ?? [];
  return qualifier
    ? `${noun} ${identifier} (${qualifier})`
    : `${typeTitle(contents, resource.type)} ${identifier}`;
}

/** All that tells a resource from the others: `Dialog (5) 100 en-US`, `Save record (LVSR) 0 "Main.vi"`. */
export function describeFully(contents: Contents, resource: Resource): string {
  const { type, id, language } = resource;
  const name = nameOf(contents, resource);
  const words = [
    typeTitle(contents, type),
    contents.format.typeName(type, contents) && `(${typeCode(contents, type)})`,
    id?.toString(),
    name !== null && `"${name}"`,
    language !== undefined && contents.format.languageName?.(language),
  ];
  return words.filter(Boolean).join(' ');
}

function decodeStored({ format, codePage }: Contents, stored: string): string {
  const isFinal = format.names?.storage === 'utf-16' || !/[\x80-\xFF]/.test(stored);
  return isFinal ? stored : decodeText(stringToBytes(stored), codePage);
}
