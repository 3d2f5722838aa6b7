/** The classic Mac OS system palette: a colour cube from white down, four ramps of the levels that it lacks, and black. */
import { type Palette, paletteOf } from './pixels';

const CUBE_SIZE = 215;
const RAMP_LEVELS = [0xee, 0xdd, 0xbb, 0xaa, 0x88, 0x77, 0x55, 0x44, 0x22, 0x11];
const RAMP_HUES = [0x010000, 0x000100, 0x000001, 0x010101];

function cubeColour(index: number): number {
  const level = (step: number): number => 0xff - 0x33 * (Math.floor(index / step) % 6);
  return (level(36) << 16) | (level(6) << 8) | level(1);
}

export const MAC_PALETTE: Palette = paletteOf([
  ...Array.from({ length: CUBE_SIZE }, (_, index) => cubeColour(index)),
  ...RAMP_HUES.flatMap((hue) => RAMP_LEVELS.map((level) => hue * level)),
  0x000000,
]);
