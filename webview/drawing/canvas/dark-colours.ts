/** Turns a drawing on white paper into one on dark paper. Hues stay, since they carry meaning. */
import type { Colour } from '../../../src/previews/scene/scene';

export type Recolour = (colour: Colour) => Colour;

/** `paper` and `ink` are the brightness, from 0 to 1, that white and black become. */
function darkening(paper: number, ink: number): Recolour {
  return (colour) => {
    const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
    const [red = 0, green = 0, blue = 0] = channels;
    const brightness = 0.299 * red + 0.587 * green + 0.114 * blue;
    const [least, most] = [Math.min(...channels), Math.max(...channels)];
    const chroma = most - least;
    // A strong dark colour would turn almost white, and a strong middling one is legible as it is.
    const inverted = ink - (ink - paper) * brightness - (ink - 0.35) * chroma * Math.max(0.6 - brightness, 0);
    const target = chroma > 0.7 && brightness < 0.7 ? Math.max(inverted, brightness) : inverted;
    const lifted = Math.max(target, paper + chroma / 5);
    const strength =
      chroma === 0 ? 0 : Math.min(1, (1 - lifted) / (most - brightness), lifted / (brightness - least));
    const bytes = channels.map((value) => Math.round((lifted + (value - brightness) * strength) * 255));
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
  };
}

/** By the kind of theme, as VS Code names it. */
export const DARK_COLOURS: Readonly<Record<string, Recolour | undefined>> = {
  'vscode-dark': darkening(0.12, 0.88),
  'vscode-high-contrast': darkening(0, 1),
};
