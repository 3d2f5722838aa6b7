/** Makes the icon, and the README's pictures: our samples, in real VS Code, from the packaged extension. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Editor } from '../test/vscode/support/editor';
import { launchVscode } from '../test/vscode/support/launch';
import { root } from './lib/project.mjs';
import { launchChromium } from './lib/vscode/chromium.mjs';

const ICON_SIZE = 256;

const SHOTS = [
  {
    picture: 'windows',
    file: 'windows/weather.res',
    theme: 'dark',
    pose: (editor: Editor) => editor.select('SETTINGS'),
  },
  {
    picture: 'labview',
    file: 'labview/Read Temperature.vi',
    theme: 'light',
    pose: (editor: Editor) => editor.frame.locator('.small-drawing img').waitFor(),
  },
  {
    picture: 'references',
    file: 'windows/weather.res',
    theme: 'dark',
    async pose(editor: Editor) {
      await editor.typeInto(2, 'id', '48');
      await editor.frame.getByText('Also updates').waitFor();
    },
  },
  // Last, since a VI opens in the view that was chosen before.
  {
    picture: 'diagram',
    file: 'labview/Read Temperature.vi',
    theme: 'light',
    async pose({ frame }: Editor) {
      await frame.getByRole('radio', { name: 'Diagram' }).click();
      await frame.locator('.scene [data-part] > image').first().waitFor();
    },
  },
] as const;

async function drawIcon(path: string) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: ICON_SIZE, height: ICON_SIZE } });
  await page.setContent(`<body style="margin: 0">${readFileSync(join(root, 'media/icon.svg'), 'utf8')}`);
  await page.screenshot({ path, omitBackground: true });
  await browser.close();
}

async function main(folder = join(root, 'media')) {
  await drawIcon(join(folder, 'icon.png'));
  const workbench = await launchVscode({
    release: 'recent',
    samples: true,
    viewport: { width: 1280, height: 680 },
    settings: { 'breadcrumbs.enabled': false },
  });
  try {
    await workbench.executeCommand('workbench.action.closeSidebar');
    for (const { picture, file, theme, pose } of SHOTS) {
      await workbench.setTheme(theme);
      await pose(await Editor.open(workbench, file));
      await workbench.page.mouse.move(0, 0);
      await workbench.page.locator('.part.editor').screenshot({ path: join(folder, `${picture}.png`) });
      await workbench.page.keyboard.press('Escape');
      await workbench.closeAllEditors();
    }
  } finally {
    await workbench.stop();
  }
}

void main(process.argv[2]);
