/** What a format knows about its own texts, for a search. Without this, each resource is decoded and searched by itself. */
import type { InnerPlace } from '../../previews/preview';
import type { TextQuery } from '../../text/search/text-query';

/** Where a text is seen in one of the file's drawings. */
export interface DrawnPlace {
  /** The id of the drawing: `diagram`. */
  readonly view: string;
  /** The id of an object of its scene. Absent for what is hidden. */
  readonly objectId?: string;
  /** Set if the text names one of the object's frames. */
  readonly frame?: number;
}

export interface FoundText extends Partial<DrawnPlace>, InnerPlace {
  /** The key of the resource that it is read from. */
  readonly key: number;
  /** `Diagram, comment`. */
  readonly place: string;
  readonly text: string;
}

export interface DocumentTexts {
  /** Those that hold the query, each once, however often the file repeats it. */
  readonly found: readonly FoundText[];
  /** A sentence for each part that could not be read. */
  readonly problems: readonly string[];
}

export interface Texts<Contents, Resource> {
  /** From the bytes alone, whatever their code page. If not, only the file's members are searched. */
  mayHold?(contents: Contents, query: TextQuery): boolean;
  /** For resources that together are one document. Never throws. */
  ofDocument?(contents: Contents, query: TextQuery): DocumentTexts | undefined;
  /** Whether the names of its members are the file's own words, and not ours. */
  namesMembers?(contents: Contents): boolean;
  /** Whether its preview shows other resources, as a menu bar does, so that only its facts are its own. */
  showsOthers?(resource: Resource): boolean;
  /** Not for a part of that document, a copy of something else, or compiled code. */
  isSearchedAlone(resource: Resource, contents: Contents, query: TextQuery): boolean;
}
