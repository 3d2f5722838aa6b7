import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Picture } from '../../../src/protocol/messages';
import { Icon } from '../../widgets/controls';
import { useBlobUrl } from '../../widgets/use-blob-url';

const THUMBNAIL = { width: 32, height: 18 };
const CANNOT_DRAW = 'This picture cannot be drawn.';

interface PictureProps {
  picture: Picture;
  scale: number;
  /** Stands in for a picture that the browser refuses. */
  fallback?: VNode;
}

interface SurfaceProps {
  picture: Picture;
  look: { class: string; style: { width: string; height: string } };
  onFailure: () => void;
}

export function ScaledPicture({ picture, scale, fallback }: PictureProps): VNode {
  const [refused, setRefused] = useState<Picture | null>(null);
  if (refused === picture)
    return (
      fallback ?? (
        <span class="problem">
          <Icon name="info" />
          {CANNOT_DRAW}
        </span>
      )
    );
  const sharp = scale >= 1 && picture.encoding !== 'image/svg+xml';
  const pixels = (length: number): string => `${Math.max(1, length * scale)}px`;
  const look = {
    class: sharp ? 'picture sharp' : 'picture',
    style: { width: pixels(picture.width), height: pixels(picture.height) },
  };
  const Surface = picture.encoding === 'rgba' ? RawPixels : PictureFile;
  return <Surface picture={picture} look={look} onFailure={() => setRefused(picture)} />;
}

/** Fits in a line of text. */
export function Thumbnail({ picture }: { picture: Picture }): VNode {
  const scale = Math.min(1, THUMBNAIL.width / picture.width, THUMBNAIL.height / picture.height);
  return (
    <span class="thumbnail">
      <ScaledPicture picture={picture} scale={scale} fallback={<Icon name="file-media" />} />
    </span>
  );
}

function RawPixels({ picture, look, onFailure }: SurfaceProps): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, bytes } = picture;
  useLayoutEffect(() => {
    try {
      const image = new ImageData(new Uint8ClampedArray(bytes), width, height);
      canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
    } catch {
      onFailure();
    }
  }, [picture]);
  return <canvas ref={canvas} width={width} height={height} {...look} />;
}

function PictureFile({ picture, look, onFailure }: SurfaceProps): VNode {
  const url = useBlobUrl(picture.bytes, picture.encoding);
  return <img src={url} alt="" draggable={false} onError={onFailure} {...look} />;
}
