/** Searches one file's bytes, and the files inside it. */
import type { Contents, Resource } from '../../formats/contract/format';
import type { DrawnPlace, FoundText } from '../../formats/contract/texts';
import { isOpened, type Opened, type OpenFailure } from '../../model/opening/open-file';
import { memberAllowance, memberNameOf } from '../../model/resources/members';
import type { InnerPlace } from '../../previews/preview';
import type { CodePage } from '../../text/code-pages';
import { type Excerpt, isAsciiText, type TextQuery } from '../../text/search/text-query';
import { openInner, openQuickly } from '../quick-open';
import { type CodePageChoice, LateCodePage } from './late-code-page';
import { namesOf, payloadTexts } from './resource-texts';

export interface Member {
  /** The key of the resource that holds it, in the file or the member around it. */
  readonly key: number;
  readonly name: string;
}

/** One line of text that holds the query. */
export interface SearchMatch extends Partial<DrawnPlace>, InnerPlace {
  readonly kind: 'match';
  /** From the outermost inwards. Empty in the file itself. */
  readonly members: readonly Member[];
  /** Of the resource, in the innermost member. It is also the resource's index. */
  readonly key: number;
  /** `Dialog 100 en-US`, `Diagram, comment`. */
  readonly place: string;
  readonly excerpt: Excerpt;
}

/** A part that could not be searched. The rest still is. */
export interface SearchProblem {
  readonly kind: 'problem';
  readonly members: readonly Member[];
  readonly failure: Omit<OpenFailure, 'salvaged'>;
}

/** Nothing stands for a point at which the caller may pause or stop. All steps are plain data. */
export type SearchStep = SearchMatch | SearchProblem | undefined;

/** `codePage` is the user's choice. A file that is not ours gives a problem with the code `unrecognized`. */
export function searchFile(bytes: Uint8Array, query: TextQuery, codePage?: CodePage): Generator<SearchStep> {
  const search = new FileSearch(query, bytes.length);
  return search.opened(openQuickly(bytes, { unwraps: true }), [], () => codePage);
}

export function searchContents(
  contents: Contents,
  fileSize: number,
  query: TextQuery,
): Generator<SearchStep> {
  return new FileSearch(query, fileSize).contents(contents, [], () => undefined);
}

class FileSearch {
  private readonly budget: { bytesLeft: number };

  constructor(
    private readonly query: TextQuery,
    fileSize: number,
  ) {
    this.budget = { bytesLeft: memberAllowance(fileSize) };
  }

  *opened(result: Opened | OpenFailure, members: Member[], chosen: CodePageChoice): Generator<SearchStep> {
    const contents = isOpened(result) ? result.container : result.salvaged;
    if (contents) yield* this.contents(contents, members, chosen);
    if (!isOpened(result)) yield problem(members, result);
  }

  *contents(opened: Contents, members: Member[], chosen: CodePageChoice): Generator<SearchStep> {
    const file = new LateCodePage(opened, chosen);
    const { rough } = file;
    const mayHold = rough.format.texts?.mayHold?.(rough, this.query) ?? true;
    if (mayHold) yield* this.document(file, members);
    for (const resource of rough.resources) {
      if (memberNameOf(rough, resource) !== undefined) yield* this.member(file, resource, members);
      else if (mayHold && hasOwnTexts(rough, resource, this.query))
        yield* this.resource(file, resource, members);
      else continue;
      yield;
    }
  }

  private *document(file: LateCodePage, members: Member[]): Generator<SearchStep> {
    const texts = this.read(
      file,
      (contents) => contents.format.texts?.ofDocument?.(contents, this.query),
      (result) => allWords(result?.found ?? []),
    );
    yield* this.matches(texts?.found ?? [], members);
    for (const explanation of texts?.problems ?? [])
      yield problem(members, { code: 'damaged', headline: 'Not wholly searched', explanation });
  }

  private *member(file: LateCodePage, resource: Resource, around: Member[]): Generator<SearchStep> {
    const { rough } = file;
    const { key } = resource;
    const name = file.read((contents) => memberNameOf(contents, resource) ?? '', String);
    if (rough.format.texts?.namesMembers?.(rough))
      yield* this.matches([{ key, place: 'Member name', text: name }], around);
    if (this.budget.bytesLeft < 0) return;
    const members = [...around, { key, name }];
    const names = members.map((member) => member.name);
    const result = openInner(rough, resource, names, this.budget);
    if (result) yield* this.opened(result, members, () => file.forMembers());
    else yield* this.matches(payloadTexts(file.exact, resource, this.query), around);
  }

  private resource(file: LateCodePage, resource: Resource, members: Member[]): Generator<SearchMatch> {
    const { query } = this;
    const textsOf = (contents: Contents): FoundText[] => [
      // A member's name has been told by the file around it.
      ...namesOf(contents, resource, query).filter(({ text }) => text !== members.at(-1)?.name),
      ...(isSearchedAlone(contents, resource, query) ? payloadTexts(contents, resource, query) : []),
    ];
    return this.matches(this.read(file, textsOf, allWords), members);
  }

  /** ASCII reads the same in every code page. Whether other bytes are text at all may depend on it. */
  private read<Result>(
    file: LateCodePage,
    work: (contents: Contents) => Result,
    wordsOf: (result: Result) => string,
  ): Result {
    const canWait = isAsciiText(this.query.text) && file.rough.format.texts?.mayHold !== undefined;
    return canWait ? file.read(work, wordsOf) : work(file.exact);
  }

  private *matches(texts: readonly FoundText[], members: Member[]): Generator<SearchMatch> {
    for (const { text, ...where } of texts)
      for (const excerpt of this.query.excerptsOf(text)) yield { kind: 'match', members, ...where, excerpt };
  }
}

function isSearchedAlone(contents: Contents, resource: Resource, query: TextQuery): boolean {
  return contents.format.texts?.isSearchedAlone(resource, contents, query) ?? true;
}

/** Beside its members, a library has copies of their names. */
function hasOwnTexts(contents: Contents, resource: Resource, query: TextQuery): boolean {
  const hasOwnName = resource.name !== null && !contents.format.texts?.namesMembers?.(contents);
  return hasOwnName || isSearchedAlone(contents, resource, query);
}

function allWords(texts: readonly FoundText[]): string {
  return texts.map(({ place, text }) => place + text).join('');
}

function problem(members: Member[], { code, headline, explanation }: OpenFailure): SearchProblem {
  return { kind: 'problem', members, failure: { code, headline, explanation } };
}
