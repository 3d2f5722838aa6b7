/** Searches one file's bytes, and the files inside it. */
import type { Contents } from '../../formats/contract/format';
import type { DocumentTexts, DrawnPlace, FoundText } from '../../formats/contract/texts';
import { isOpened, type Opened, type OpenFailure, withCodePage } from '../../model/opening/open-file';
import { codePageForMembers, memberAllowance, memberNameOf } from '../../model/resources/members';
import type { CodePage } from '../../text/code-pages';
import { type Excerpt, isAsciiText, type TextQuery } from '../../text/search/text-query';
import { openInner, openQuickly } from '../quick-open';
import { namesOf, payloadTexts } from './resource-texts';

export interface Member {
  /** The key of the resource that holds it, in the file or the member around it. */
  readonly key: number;
  readonly name: string;
}

/** One line of text that holds the query. */
export interface SearchMatch extends Partial<DrawnPlace> {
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
  return new FileSearch(query, fileSize).contents(contents, [], () => contents.codePage);
}

/** A guess takes longer than a search, so the code page is not asked for until some text is not ASCII. */
type CodePageSource = () => CodePage | undefined;

class FileSearch {
  private readonly budget: { bytesLeft: number };

  constructor(
    private readonly query: TextQuery,
    fileSize: number,
  ) {
    this.budget = { bytesLeft: memberAllowance(fileSize) };
  }

  *opened(result: Opened | OpenFailure, members: Member[], chosen: CodePageSource): Generator<SearchStep> {
    const contents = isOpened(result) ? result.container : result.salvaged;
    if (contents) yield* this.contents(contents, members, chosen);
    if (!isOpened(result)) yield problem(members, result);
  }

  *contents(opened: Contents, members: Member[], chosen: CodePageSource): Generator<SearchStep> {
    const { query } = this;
    const { format, resources } = opened;
    const rough: Contents = { format, resources, codePage: format.codePageOf([]) };
    let known: Contents | undefined;
    const exact = (): Contents => {
      const codePage = known ? undefined : chosen();
      return (known ??= codePage ? withCodePage(rough, codePage) : opened);
    };
    /** ASCII reads the same in every code page. */
    const inRightCodePage = <T>(read: (contents: Contents) => T, wordsOf: (result: T) => string): T => {
      if (known || !isAsciiText(query.text) || !format.texts?.mayHold) return read(exact());
      const result = read(rough);
      return isAsciiText(wordsOf(result)) || exact().codePage === rough.codePage ? result : read(exact());
    };
    const mayHold = format.texts?.mayHold?.(rough, query) ?? true;

    const document =
      mayHold &&
      inRightCodePage(
        (contents): DocumentTexts | undefined => format.texts?.ofDocument?.(contents, query),
        (texts) => allWords(texts?.found ?? []),
      );
    if (document) {
      yield* this.matches(document.found, members);
      for (const explanation of document.problems)
        yield problem(members, { code: 'damaged', headline: 'Not wholly searched', explanation });
    }

    const namesMembers = format.texts?.namesMembers?.(rough) ?? false;
    for (const resource of resources) {
      const roughName = memberNameOf(rough, resource);
      if (roughName !== undefined) {
        const name = isAsciiText(roughName) ? roughName : (memberNameOf(exact(), resource) ?? roughName);
        const inner = [...members, { key: resource.key, name }];
        // A member of a VI or a program has no name but ours.
        if (namesMembers)
          yield* this.matches([{ key: resource.key, place: 'Member name', text: name }], members);
        if (this.budget.bytesLeft < 0) continue;
        const result = openInner(
          rough,
          resource,
          inner.map(({ name }) => name),
          this.budget,
        );
        if (result) yield* this.opened(result, inner, () => chosen() ?? codePageForMembers(exact()));
        else yield* this.matches(payloadTexts(exact(), resource, query), members);
      } else if (mayHold) {
        const isAlone = format.texts?.isSearchedAlone(resource, rough, query) ?? true;
        // Beside its members, a library has copies of their names.
        if (!isAlone && (resource.name === null || namesMembers)) continue;
        const ownName = members.at(-1)?.name;
        const textsOf = (contents: Contents): FoundText[] => [
          ...namesOf(contents, resource, query).filter(({ text }) => text !== ownName),
          ...(isAlone ? payloadTexts(contents, resource, query) : []),
        ];
        yield* this.matches(inRightCodePage(textsOf, allWords), members);
      } else continue;
      yield;
    }
  }

  private *matches(texts: readonly FoundText[], members: Member[]): Generator<SearchMatch> {
    for (const { text, ...where } of texts)
      for (const excerpt of this.query.excerptsOf(text)) yield { kind: 'match', members, ...where, excerpt };
  }
}

function allWords(texts: readonly FoundText[]): string {
  return texts.map(({ place, text }) => place + text).join('');
}

function problem(members: Member[], { code, headline, explanation }: OpenFailure): SearchProblem {
  return { kind: 'problem', members, failure: { code, headline, explanation } };
}
