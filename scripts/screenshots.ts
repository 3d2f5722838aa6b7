/** Makes the README's pictures: our samples, in real VS Code, from the packaged extension. */
import { join } from 'node:path';
import { Editor } from '../test/vscode/support/editor';
import { launchVscode } from '../test/vscode/support/launch';
import { root } from './lib/project.mjs';

const SHOTS = [
  { picture: 'windows', file: 'windows/weather.res', theme: 'dark', row: 9 },
  { picture: 'labview', file: 'labview/Read Temperature.vi', theme: 'light', row: 0 },
] as const;

async function main(folder = join(root, 'media')) {
  const workbench = await launchVscode({
    samples: true,
    viewport: { width: 1280, height: 680 },
    settings: { 'breadcrumbs.enabled': false },
  });
  try {
    await workbench.executeCommand('workbench.action.closeSidebar');
    for (const shot of SHOTS) {
      await workbench.setTheme(shot.theme);
      const editor = await Editor.open(workbench, shot.file);
      await editor.cell(shot.row, 'type').click();
      await editor.frame.getByText('Offset').waitFor();
      await workbench.page.locator('.part.editor').screenshot({ path: join(folder, `${shot.picture}.png`) });
      await workbench.closeAllEditors();
    }
  } finally {
    await workbench.stop();
  }
}

void main(process.argv[2]);
