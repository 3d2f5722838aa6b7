import type { Contents } from '../../formats/contract/format';
import { withCodePage } from '../../model/opening/open-file';
import { codePageForMembers } from '../../model/resources/members';
import type { CodePage } from '../../text/code-pages';
import { isAsciiText } from '../../text/search/text-query';

/** The user's choice, or that of the file around a member. Without one, the file's own guess counts. */
export type CodePageChoice = () => CodePage | undefined;

/** A file whose code page is not asked for until some text is not ASCII, since a guess takes longer than a search. */
export class LateCodePage {
  /** In the format's default code page. */
  readonly rough: Contents;
  private known: Contents | undefined;

  constructor(
    private readonly opened: Contents,
    private readonly chosen: CodePageChoice,
  ) {
    const { format, resources } = opened;
    this.rough = { format, resources, codePage: format.codePageOf([]) };
  }

  get exact(): Contents {
    if (this.known) return this.known;
    const codePage = this.chosen();
    return (this.known = codePage ? withCodePage(this.rough, codePage) : this.opened);
  }

  forMembers(): CodePage | undefined {
    return this.chosen() ?? codePageForMembers(this.exact);
  }

  /** For work that finds no less in the wrong code page. It is done again if `wordsOf` its result are not ASCII. */
  read<Result>(work: (contents: Contents) => Result, wordsOf: (result: Result) => string): Result {
    if (this.known) return work(this.known);
    const result = work(this.rough);
    const isRight = isAsciiText(wordsOf(result)) || this.exact.codePage === this.rough.codePage;
    return isRight ? result : work(this.exact);
  }
}
