import type { CompanionPayload, Contents } from '../formats/contract/format';
import { isOpened, type Opened, openFile, type OpenOptions, withCodePage } from '../model/opening/open-file';
import type { CodePage } from '../text/code-pages';
import { ResfileError } from './error';

/** A file as it was opened. All snapshots that are edited from it share this. */
export interface Source extends Opened {
  readonly bytes: Uint8Array;
  /** The caller's choice. */
  readonly codePage: CodePage | undefined;
  readonly palette?: CompanionPayload;
  /** For a member: its library, which has the icons of its subVIs. */
  readonly library?: Contents;
}

export function sourceOf(bytes: Uint8Array, codePage: CodePage | undefined, options: OpenOptions): Source {
  const result = openFile(bytes, options);
  if (isOpened(result))
    return { ...result, bytes, codePage, container: withCodePage(result.container, codePage) };
  const { code, headline, explanation } = result;
  // `io` is only for those who read from a disk.
  throw new ResfileError(code as Exclude<typeof code, 'io'>, `${headline}. ${explanation}`);
}
