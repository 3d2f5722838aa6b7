import { unlessFaulty } from '../../../binary/format-error';
import type { Cell } from '../../../previews/preview';
import { counted } from '../../../text/numbers';
import type { Contents, FileOverview, Resource } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { bestIcon } from '../payloads/icon';
import { nameOf } from '../payloads/payload-reader';
import { parseStringList } from '../payloads/strings';

const MOST_PALETTES_SHOWN = 1000;

/** A palette is all the resources with one id. */
export function paletteOverview(contents: Contents): FileOverview {
  const palettes = contents.resources.filter(({ type }) => type === 'PLM2');
  const rows = palettes.slice(0, MOST_PALETTES_SHOWN).map((palette) => paletteRow(palette, contents));
  return {
    overview: {
      title: nameOf(findResource(contents, 'PLM2', -1), contents) ?? 'Palette menu',
      subtitle: `LabVIEW palette menu, ${counted(palettes.length, 'palette')}`,
      picture: bestIcon(contents, -1),
      facts: [],
      sections: [
        {
          title: 'Palettes',
          note: rows.length < palettes.length ? `Only the first ${rows.length} are shown.` : undefined,
          content: { kind: 'table', columns: ['Name', 'Items'], rows },
        },
      ],
    },
    json: { kind: 'paletteMenu' },
  };
}

function paletteRow(palette: Resource, contents: Contents): Cell[] {
  const list = findResource(contents, 'CPST', palette.id);
  const items = (list && unlessFaulty(() => parseStringList(list.stored, contents.codePage, 'u32'))) ?? [];
  return [
    {
      text: nameOf(palette, contents) ?? `Palette ${palette.id}`,
      picture: bestIcon(contents, palette.id),
      link: { to: 'resource', key: (list ?? palette).key },
    },
    items.flatMap(({ text }) => text || []).join(', '),
  ];
}
