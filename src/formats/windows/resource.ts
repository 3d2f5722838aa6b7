import type { Contents, Resource } from '../contract/format';

/** A 16-bit resource has only the memory flags; its other header fields are absent. */
export interface WindowsResource extends Resource {
  readonly memoryFlags: number;
  readonly dataVersion?: number;
  readonly version?: number;
  readonly characteristics?: number;
}

/** A type or a resource is known by an ordinal or by a name. */
export type NameOrOrdinal = number | string;

/** Whether the file is a 32-bit one, whose text is UTF-16. */
export function isWide({ format }: Contents<WindowsResource>): boolean {
  return format.id === 'win32';
}

export function identifierOf(resource: Resource): NameOrOrdinal {
  return resource.id ?? resource.name ?? '';
}
