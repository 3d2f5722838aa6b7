import type { Workbench } from './workbench';

export async function sourceControlEntry(workbench: Workbench, name: string) {
  await workbench.executeCommand('workbench.view.scm');
  return workbench.page
    .locator('.scm-view .monaco-list-row')
    .filter({ has: workbench.page.getByText(name, { exact: true }) });
}

export async function clickChange(workbench: Workbench, name: string) {
  await (await sourceControlEntry(workbench, name)).getByText(name).click();
}

export const titleButton = (workbench: Workbench, name: string) =>
  workbench.page.locator('.editor-actions').getByRole('button', { name });
