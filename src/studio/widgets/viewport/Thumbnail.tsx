import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Layer } from './layer.ts';
import { renderThumbnail, type ThumbnailOptions, thumbnailKey } from './thumbnail.ts';
import './Viewport.css';

interface ThumbnailProps extends Omit<ThumbnailOptions, 'signal'> {
  layers: readonly Layer[];
  /** What the picture shows, unless the text beside it says so. */
  label?: string;
  className?: string;
}

const BLANK = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";

/** A still picture of some layers, drawn once it is near the screen. The last picture stays until the next is ready. */
export function Thumbnail({ layers, label = '', className = '', ...options }: ThumbnailProps): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  const [near, setNear] = useState(false);
  const [picture, setPicture] = useState('');
  const key = thumbnailKey(layers, options);

  useEffect(() => {
    const observer = new IntersectionObserver((seen) => setNear(seen[seen.length - 1].isIntersecting), {
      rootMargin: '100px',
    });
    if (image.current) observer.observe(image.current);
    return () => observer.disconnect();
  }, []);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for the layers and the options
  useEffect(() => {
    if (!near) return;
    const leaving = new AbortController();
    void renderThumbnail(layers, { ...options, signal: leaving.signal })
      .catch(() => '')
      .then((drawn) => leaving.signal.aborted || setPicture(drawn));
    return () => leaving.abort();
  }, [near, key]);

  const { width, height } = options;
  return (
    <img
      ref={image}
      className={`thumbnail ${className}`}
      src={picture || BLANK}
      alt={label}
      width={width}
      height={height}
      draggable={false}
    />
  );
}
