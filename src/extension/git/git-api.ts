/** What we use of the API of VS Code's Git extension. */
import * as vscode from 'vscode';

export interface GitChange {
  readonly uri: vscode.Uri;
  /** Another than `uri` after a rename. */
  readonly originalUri: vscode.Uri;
}

export interface Repository {
  readonly rootUri: vscode.Uri;
  readonly state: Readonly<
    Record<'indexChanges' | 'workingTreeChanges' | 'untrackedChanges' | 'mergeChanges', readonly GitChange[]>
  > & { readonly onDidChange: vscode.Event<void> };
}

export interface GitApi {
  readonly state: 'uninitialized' | 'initialized';
  readonly onDidChangeState: vscode.Event<unknown>;
  readonly git: { readonly path: string };
  readonly repositories: readonly Repository[];
  readonly onDidOpenRepository: vscode.Event<Repository>;
  getRepository(uri: vscode.Uri): Repository | null;
  toGitUri(uri: vscode.Uri, ref: string): vscode.Uri;
}

interface GitExtension {
  readonly enabled: boolean;
  getAPI(version: 1): GitApi;
}

/** Nothing on the web, in Restricted Mode, and where Git is off or missing. It waits until repositories are found. */
export async function gitApi(): Promise<GitApi | undefined> {
  if (!vscode.workspace.isTrusted) return undefined;
  const extension = await vscode.extensions.getExtension<GitExtension>('vscode.git')?.activate();
  if (!extension?.enabled) return undefined;
  const api = extension.getAPI(1);
  if (api.state === 'uninitialized') {
    let subscription: vscode.Disposable | undefined;
    await new Promise((resolve) => (subscription = api.onDidChangeState(resolve)));
    subscription?.dispose();
  }
  return api;
}

/** Calls back once Git is there, and then whenever it has looked at a repository again. */
export function watchRepositories(onChange: (api: GitApi) => void): vscode.Disposable {
  const subscriptions: vscode.Disposable[] = [];
  let isDisposed = false;
  const start = async (): Promise<void> => {
    const api = await gitApi().catch(() => undefined);
    if (!api || isDisposed || subscriptions.length > 0) return;
    const follow = ({ state }: Repository): unknown =>
      subscriptions.push(state.onDidChange(() => onChange(api)));
    subscriptions.push(api.onDidOpenRepository(follow));
    api.repositories.forEach(follow);
    onChange(api);
  };
  void start();
  // Trusting a workspace brings the Git extension in.
  const arrivals = vscode.extensions.onDidChange(start);
  return new vscode.Disposable(() => {
    isDisposed = true;
    vscode.Disposable.from(arrivals, ...subscriptions).dispose();
  });
}

/** The ref is empty for the index, `~` for the index as well, and `~1` to `~3` for the stages of a merge. */
export function gitVersionOf(uri: vscode.Uri): { file: vscode.Uri; ref: string } | undefined {
  if (uri.scheme !== 'git') return undefined;
  try {
    const { path, ref } = JSON.parse(uri.query) as Record<string, unknown>;
    return typeof path === 'string' && typeof ref === 'string'
      ? { file: vscode.Uri.file(path), ref }
      : undefined;
  } catch {
    return undefined;
  }
}
