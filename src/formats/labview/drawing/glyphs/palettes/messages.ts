/** Queues, notifiers, user events and occurrences. */
import { box, type Glyph, type Palette, round, sized } from '../bodies';
import { word } from '../lettering';
import {
  about,
  bolt,
  create,
  down,
  element,
  glasses,
  hourglass,
  pencil,
  pointer,
  remove,
  right,
  TEAL,
} from '../marks';
import { disc, line, type Mark, tile } from '../pen';

/** Elements wait in a channel that is open at both ends. */
const queue = (...marks: Mark[]): Glyph =>
  box(line('M5 18h21M5 26h21'), element(11, 22), element(17, 22), element(23, 22), ...marks);
const fifo = (action: Mark): Glyph => queue(word('RT', 7, 9, TEAL), action);
const envelope = (): Mark => [...tile(15, 22, 19, 11), ...line('M6 17l9 6l9-6')];
const notifier = (...marks: Mark[]): Glyph => box(envelope(), ...marks);
const userEvent = (...marks: Mark[]): Glyph => box(bolt(10, 15), ...marks);
const occurrence = round(16);

export const MESSAGES: Palette = {
  'Obtain Queue': () => queue(create(15, 9)),
  'Release Queue': () => queue(remove(15, 9)),
  'Get Queue Status': () => queue(about(15, 9)),
  'Enqueue Element': () => queue(element(14, 8), line('M11 8H5v4'), down(5, 12)),
  'Enqueue Element At Opposite End': () => queue(element(15, 8), line('M18 8h7v4'), down(25, 12)),
  'Dequeue Element': () => queue(line('M11 15V8h3'), right(16, 8), element(24, 8)),
  'Preview Queue Element': () => queue(glasses(21, 10)),
  'Flush Queue': () =>
    box(
      line('M5 18h21M5 26h21'),
      line('M5 15V8h2'),
      pointer(8, 8),
      element(14, 8),
      element(20, 8),
      element(26, 8),
    ),
  'RT FIFO Create': () => fifo(create(22, 9)),
  'RT FIFO Read': () => fifo(glasses(22, 9)),
  'RT FIFO Write': () => fifo(pencil(22, 9)),
  'RT FIFO Delete': () => fifo(remove(22, 9)),
  'Obtain Notifier': () => notifier(create(15, 8)),
  'Release Notifier': () => notifier(remove(15, 8)),
  'Send Notification': () => notifier(element(9, 8), line('M12 8h6'), right(20, 8)),
  'Wait on Notification': () => notifier(hourglass(15, 8)),
  'Wait on Notification from Multiple': () => notifier(hourglass(10, 8), hourglass(20, 8)),
  'Create User Event': () => userEvent(create(23, 16)),
  'Generate User Event': () => userEvent(line('M18 13q2 3 0 6m4-9q4 6 0 12m4-15q5 9 0 18', TEAL)),
  'Destroy User Event': () => userEvent(remove(23, 16)),
  'Unregister For Events': () => userEvent(line('M19 6h8m-8 3h8m-8 3h8', TEAL), remove(23, 21)),
  'Generate Occurrence': () => occurrence(disc(7.5, 7.5, 3, TEAL)),
  'Set Occurrence': () => occurrence(disc(7.5, 7.5, 3, TEAL, TEAL)),
  'Wait on Occurrence': () => sized(16, 21)(hourglass(8, 7), disc(8, 16, 2, TEAL, TEAL)),
};
