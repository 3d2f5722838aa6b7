/** Reads a version of a file from a repository, using only what is on this computer. */
import type { LocalDisk } from '../../disk/local-disk';
import type { ProgramResult } from '../../disk/run-program';
import { storedLfsContent } from './lfs-store';

/** A partial clone fetches what it lacks unless told not to. An older Git is stopped by having no protocol to use. */
const OFFLINE = { GIT_LFS_SKIP_SMUDGE: '1', GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

export class StoredVersions {
  constructor(
    private readonly disk: Pick<LocalDisk, 'runProgram' | 'readStart'>,
    private readonly gitPath: string,
    private readonly root: string,
  ) {}

  /** `revision` is empty for the index, and `:1` to `:3` for the stages of a merge. Nothing if it has no such file. */
  async read(revision: string, path: string): Promise<Uint8Array | undefined> {
    // Git would take it for an option.
    if (revision.startsWith('-')) return undefined;
    const spelling = (await this.has(`${revision}:${path}`)) ? path : await this.respell(revision, path);
    if (spelling === undefined) return undefined;
    const bytes = await this.readBlob(`${revision}:${spelling}`);
    return (await storedLfsContent(bytes, () => this.lfsFolder(), this.disk)) ?? bytes;
  }

  private async readBlob(object: string): Promise<Uint8Array> {
    // The filters of a checkout may decrypt it, for one. If they fail, what is stored may still explain itself.
    const filtered = await this.git('cat-file', '--filters', object);
    if (filtered.status === 0) return filtered.output;
    const raw = await this.git('cat-file', 'blob', object);
    if (raw.status === 0) return raw.output;
    throw await this.failure(raw, object);
  }

  /** Where Git ignores letter case, it keeps the spelling with which a file was added. */
  private async respell(revision: string, path: string): Promise<string | undefined> {
    const isIndex = /^(:\d)?$/.test(revision);
    if (!isIndex && !(await this.has(revision))) return undefined;
    // This also tells a file that is absent from one whose folder a partial clone lacks.
    const listing = await this.git(
      ...(isIndex ? ['ls-files', '-z'] : ['ls-tree', '-rz', '--name-only', revision]),
    );
    if (listing.status !== 0) throw await this.failure(listing, `${revision}:${path}`);
    if ((await this.answer('config', '--bool', 'core.ignoreCase')) !== 'true') return undefined;
    const wanted = folded(path);
    const spelling = textOf(listing)
      .split('\0')
      .find((each) => folded(each) === wanted);
    return spelling !== undefined && (await this.has(`${revision}:${spelling}`)) ? spelling : undefined;
  }

  private async failure({ complaint }: ProgramResult, object: string): Promise<Error> {
    const promisors = await this.answer(
      'config',
      '--get-regexp',
      '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
    );
    return new Error(
      promisors
        ? `this partial clone does not hold that version, and comparing downloads nothing. To fetch it, run “git cat-file -s” on “${object}”`
        : `Git failed (${complaint})`,
    );
  }

  private async lfsFolder(): Promise<string> {
    const gitFolder = resolved(this.root, await this.answer('rev-parse', '--git-common-dir'));
    return resolved(gitFolder, (await this.answer('config', 'lfs.storage')) || 'lfs');
  }

  private async has(object: string): Promise<boolean> {
    const result = await this.git('rev-parse', '--verify', '--quiet', object);
    if (result.status === 0 || result.status === 1) return result.status === 0;
    throw await this.failure(result, object);
  }

  private async answer(...args: string[]): Promise<string> {
    return textOf(await this.git(...args)).trim();
  }

  private git(...args: string[]): Promise<ProgramResult> {
    return this.disk.runProgram(this.gitPath, args, this.root, OFFLINE);
  }
}

function textOf({ output }: ProgramResult): string {
  return new TextDecoder().decode(output);
}

function folded(path: string): string {
  return path.normalize().toLowerCase();
}

function resolved(folder: string, path: string): string {
  return /^([a-z]:)?[\\/]/i.test(path) ? path : `${folder}/${path}`;
}
