import { type Palette, paletteOf } from '../../../media/pixels';

const GREYS = Array.from({ length: 32 }, (_, index) => 0x080808 * index);
export const TRANSPARENT = 255;

/** Entries 32 to 255, which follow no clean rule. */
const COLOURS = `
  0000ff 0000e5 0000cc 0000b3 00009a 000081 000069 000050
  000037 00001e ff0000 e40000 cb0000 b20000 990000 800000
  690000 500000 370000 1e0000 00ff00 00e400 00cb00 00b200
  009900 008000 006900 005000 003700 001e00 009833 ffffff
  cbffff cbffcb cbff98 cbff66 cbff33 cbff00 98ffff 98ffcb
  98ff98 98ff66 98ff33 98ff00 66ffff 66ffcb 66ff98 66ff66
  66ff33 66ff00 33ffff 33ffcb 33ff98 33ff66 33ff33 33ff00
  ff98ff ff98cb ff9898 ff9866 ff9833 ff9800 0066ff 0066cb
  cbcbff cbcbcb cbcb98 cbcb66 cbcb33 cbcb00 98cbff 98cbcb
  98cb98 98cb66 98cb33 98cb00 66cbff 66cbcb 66cb98 66cb66
  66cb33 66cb00 33cbff 33cbcb 33cb98 33cb66 33cb33 33cb00
  ff66ff ff66cb ff6698 ff6666 ff6633 ff6600 006698 006666
  cb98ff cb98cb cb9898 cb9866 cb9833 cb9800 9898ff 9898cb
  989898 989866 989833 989800 6698ff 6698cb 669898 669866
  669833 669800 3398ff 3398cb 339898 339866 339833 339800
  e68600 ff33cb ff3398 ff3366 ff3333 ff3300 006633 006600
  cb66ff cb66cb cb6698 cb6666 cb6633 cb6600 9866ff 9866cb
  986698 986666 986633 986600 6666ff 6666cb 666698 666666
  666633 666600 3366ff 3366cb 336698 336666 336633 336600
  ff00ff ff00cb ff0098 ff0066 ff0033 ffaf13 0033ff 0033cb
  cb33ff cb33cb cb3398 cb3366 cb3333 cb3300 9833ff 9833cb
  983398 983366 983333 983300 6633ff 6633cb 663398 663366
  663333 663300 3333ff 3333cb 333398 333366 333333 333300
  ffcb66 ffcb98 ffcbcb ffcbff 003398 003366 003333 003300
  cb00ff cb00cb cb0098 cb0066 cb0033 ffe346 9800ff 9800cb
  980098 980066 980033 980000 6600ff 6600cb 660098 660066
  660033 660000 3300ff 3300cb 330098 330066 330033 330000
  ffcb33 ffcb00 ffff00 ffff33 ffff66 ffff98 ffffcb ffffff
`;

/** The one palette of all 8-bit icons and bitmaps. */
export const SYSTEM_PALETTE: Palette = paletteOf([
  ...GREYS,
  ...COLOURS.trim()
    .split(/\s+/)
    .map((colour) => parseInt(colour, 16)),
]).fill(0, TRANSPARENT * 4);
