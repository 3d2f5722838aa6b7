/** Variants, flattened data, casts and references to data. */
import { body, box, type Glyph, type Palette, sized } from '../bodies';
import { small, word } from '../lettering';
import {
  BLUE,
  BROWN,
  cells,
  cluster,
  create,
  element,
  glasses,
  onward,
  ORANGE,
  pencil,
  PINK,
  pointer,
  remove,
  right,
  tag,
  TEAL,
  turn,
  variant,
} from '../marks';
import { disc, GREY, INK, line, type Mark, tile } from '../pen';

const flatten = (from: Mark, form: string): Glyph =>
  box(from, turn(21, 10), tile(15, 24, 27, 9, PINK), small(form, 15, 24, PINK));
const unflatten = (form: string, to: Mark): Glyph =>
  box(tile(15, 7, 27, 9, PINK), small(form, 15, 7, PINK), onward(9, 20), to);
const attribute = (owner: Mark, action: Mark): Glyph => box(owner, line('M8 14v10h4'), tag(19, 24), action);
const waveform = (): Mark => line('M3 9q2.5-9 5 0q2.5 9 5 0', BROWN);
const reference = (action: Mark): Glyph =>
  box(disc(6, 22, 2, TEAL, TEAL), right(12, 22, TEAL), tile(22, 22, 11, 11, TEAL), element(22, 22), action);

export const DATA: Palette = {
  'Type Cast': () =>
    body(32, 32, 'M0 10H11V4H20V10H27L31 15.5L27 21H0z')(
      element(6, 16, BLUE),
      right(15, 16),
      disc(24, 16, 2.5, INK, ORANGE),
    ),
  'Flatten To String': () => flatten(cluster(8, 9), '01101'),
  'Flatten To JSON': () => flatten(cluster(8, 9), 'JSON'),
  'Flatten To XML': () => sized(32, 16)(element(5, 8), pointer(11, 8), small('XML', 22, 8, PINK)),
  'Variant To Flattened String': () => flatten(variant(8, 9), '01101'),
  'Unflatten From String': () => unflatten('01101', cluster(23, 22)),
  'Unflatten From JSON': () => unflatten('JSON', cluster(23, 22)),
  'Unflatten From XML': () => unflatten('XML', cluster(23, 22)),
  'Flattened String To Variant': () => unflatten('01101', variant(23, 22)),
  'Variant To Data': () =>
    box(variant(7, 18), right(16, 18), cluster(25, 18), tile(16, 6, 7, 5, GREY), line('M16 9v4', GREY)),
  'Set Variant Attribute': () => attribute(variant(8, 9), pencil(22, 10)),
  'Get Variant Attribute': () => attribute(variant(8, 9), glasses(22, 10)),
  'Delete Variant Attribute': () => attribute(variant(8, 9), remove(22, 10)),
  'Set Waveform Attribute': () => attribute(waveform(), pencil(22, 10)),
  'Get Waveform Attribute': () => attribute(waveform(), glasses(22, 10)),
  'New Data Value Reference': () => reference(create(9, 8)),
  'Delete Data Value Reference': () => reference(remove(9, 8)),
  'Swap Values': () => sized(32, 20)(line('M3 4h7l11 11h5M3 15h7L21 4h5'), pointer(27, 4), pointer(27, 15)),
  'Assert Structural Type Match': () => sized(13, 21)(element(6, 4), word('=', 6, 10), element(6, 16)),
  'Request Deallocation': () => box(cells(15, 22, 6, 2, GREY), remove(15, 9)),
};
