import type { Contents, Resource } from '../contract/format';

/** Payloads come in two dialects, whatever carries them: 16-bit with 8-bit text, and 32-bit with UTF-16. */
export const FAMILY = { narrow: 'windows-16', wide: 'windows-32' } as const;

/** A header field is absent where the container has none. A 16-bit file has only the memory flags. */
export interface WindowsResource extends Resource {
  readonly memoryFlags?: number;
  readonly dataVersion?: number;
  readonly version?: number;
  readonly characteristics?: number;
  /** Set if a program lists the resource but does not hold its payload, as a packed one does. */
  readonly isAbsent?: boolean;
}

export type WindowsContents = Contents<WindowsResource>;

/** A type or a resource is known by an ordinal or by a name. */
export type NameOrOrdinal = number | string;

/** Whether the payloads are in the 32-bit dialect, whose text is UTF-16. */
export function isWide({ format }: Contents<WindowsResource>): boolean {
  return format.family === FAMILY.wide;
}

export function identifierOf(resource: Resource): NameOrOrdinal {
  return resource.id ?? resource.name ?? '';
}
