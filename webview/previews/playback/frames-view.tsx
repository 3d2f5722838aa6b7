import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FramesPreview, Picture, Target } from '../../../src/protocol/messages';
import { messageOf } from '../../../src/text/error-message';
import type { HostConnection } from '../../app/host-connection';
import { Icon } from '../../widgets/controls';
import { visibleText } from '../../widgets/display-text';
import { useClientSize } from '../../widgets/use-client-size';
import { ScaledPicture } from '../picture/picture';
import { fittingZoom } from '../picture/zoom';
import { Player } from './player';
import { frameIndexAt } from './timeline';
import { usePlayback } from './use-playback';

const MARGINS = 24;

interface FramesViewProps {
  host: HostConnection;
  /** A new object makes the view fetch its frame again. */
  target: Target;
  preview: FramesPreview;
}

interface Frame {
  target: Target;
  index: number;
  picture?: Picture;
  problem?: string;
}

export function FramesView({ host, target, preview }: FramesViewProps): VNode {
  const { frameSeconds, seconds, sound, subtitles } = preview;
  const screen = useRef<HTMLDivElement>(null);
  const room = useClientSize(screen);
  const playback = usePlayback(seconds, sound);
  const index = frameIndexAt(frameSeconds, playback.position);
  const frame = useFrame(host, target, index);
  const scale = fittingZoom([frame?.picture ?? preview], {
    width: room.width - MARGINS,
    height: room.height - MARGINS,
  });
  return (
    <Player playback={playback} subtitles={subtitles} stops={{ seconds: frameSeconds, index }}>
      <div ref={screen} class="screen" data-frame={frame?.index} onClick={playback.toggle}>
        {frame?.picture && <ScaledPicture picture={frame.picture} scale={scale} />}
        {frame?.problem !== undefined && (
          <p class="problem">
            <Icon name="info" />
            {visibleText(frame.problem)}
          </p>
        )}
      </div>
    </Player>
  );
}

/** One request is out at a time, so a slow host skips frames and keeps step with the sound. */
function useFrame(host: HostConnection, target: Target, index: number): Frame | undefined {
  const [frame, setFrame] = useState<Frame>();
  const asking = useRef(false);
  useLayoutEffect(() => {
    if (asking.current || (frame?.target === target && frame.index === index)) return;
    asking.current = true;
    void host
      .request('frame', { ...target, index })
      .then(
        (picture) => ({ picture }),
        (error: unknown) => ({ problem: messageOf(error) }),
      )
      .then((outcome) => {
        asking.current = false;
        setFrame({ target, index, ...outcome });
      });
  }, [frame, target, index]);
  return frame;
}
