import { attempt, FormatError } from '../binary/format-error';
import type { Contents } from '../formats/contract/format';
import type { Picture } from '../media/media-types';
import { withHiddenFramesBelow } from '../model/drawings/hidden-frames';
import { memberNameOf } from '../model/resources/members';
import type { Scene } from '../previews/scene/scene';
import { sceneToSvg } from '../previews/scene/to-svg';
import { ResfileError } from './error';

export const VIEWS: readonly string[] = ['diagram', 'panel', 'connector'];

/** How the caller picks a member and a view, for advice in an error. */
export interface Choices {
  readonly member: string;
  readonly view: (id: string) => string;
}

export function sceneOf(contents: Contents, view: string | undefined, choices: Choices): Scene {
  const { drawings } = contents.format;
  const offered = drawings?.list(contents) ?? [];
  if (!drawings || offered.length === 0) {
    const hasMembers = contents.resources.some((resource) => memberNameOf(contents, resource));
    const advice = hasMembers
      ? `Pick one of its members with ${choices.member}.`
      : 'There is nothing to draw.';
    throw new ResfileError('refused', `It is not a VI or a control. ${advice}`);
  }
  const chosen = view === undefined ? offered[0] : offered.find(({ id }) => id === view);
  if (!chosen || chosen.absence) {
    const others = offered.flatMap(({ id, absence }) => (absence ? [] : choices.view(id)));
    const advice = others.length > 0 ? ` Try ${others.join(' or ')}.` : '';
    throw new ResfileError('refused', (chosen?.absence ?? `This kind of file has no ${view}.`) + advice);
  }
  const scene = attempt(() => drawings.draw(contents, chosen.id));
  if (scene instanceof FormatError)
    throw new ResfileError(scene.code, `The ${chosen.id} cannot be drawn: ${scene.message}.`);
  return scene;
}

export function svgFileOf(scene: Scene, icons: ReadonlyMap<number, Picture>, allFrames = false): string {
  return `${sceneToSvg(allFrames ? withHiddenFramesBelow(scene) : scene, { icons })}\n`;
}
