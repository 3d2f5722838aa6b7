import * as vscode from 'vscode';

/** A notification turns `[label](command:…)` into a link. A zero-width space keeps it text. */
export function escapeLinks(text: string): string {
  return text.replaceAll('](', ']\u200B(').replaceAll('$(', '$\u200B(');
}

/** Shows a message that may quote a file, and runs the action that is picked. */
export function notify(
  severity: 'info' | 'warning' | 'error',
  message: string,
  actions: Readonly<Record<string, () => unknown>> = {},
): void {
  const method = (
    { info: 'showInformationMessage', warning: 'showWarningMessage', error: 'showErrorMessage' } as const
  )[severity];
  void vscode.window[method](escapeLinks(message), ...Object.keys(actions)).then(
    (picked) => picked && actions[picked]?.(),
  );
}
