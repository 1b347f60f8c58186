import { type ReactNode, useEffect, useState } from 'react';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import { database, fingerprintOf } from '../../services/storage/database.ts';
import { pictureOfMoves } from '../shared/pictures.ts';
import { type PictureRequest, usePicture } from '../shared/use-picture.ts';

export interface Derivable {
  document: GrammarDocument;
  moves: Move[];
}

/** Derived and drawn once, then kept in the browser until the grammar changes. */
async function pictureFor(id: string, { document, moves }: Derivable, request: PictureRequest): Promise<string> {
  const fingerprint = fingerprintOf([document, moves]);
  const stores = await database().catch(() => undefined);
  const kept = await stores?.get('pictures', id).catch(() => undefined);
  if (kept?.fingerprint === fingerprint) return kept.picture;
  const picture = await pictureOfMoves(document, moves, request);
  if (picture) stores?.put('pictures', { fingerprint, picture }, id).catch(() => {});
  return picture;
}

function useSeen(element: Element | null): boolean {
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    if (!element) return;
    const observer = new IntersectionObserver(
      (entries) => entries.some((each) => each.isIntersecting) && setSeen(true),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return seen;
}

interface GalleryCardProps {
  /** The picture is kept under this. */
  id: string;
  /** The picture is looked at again when this changes. */
  version?: unknown;
  title: string;
  text: string;
  load(): Promise<Derivable>;
  onOpen(): void;
  /** A menu for the corner. */
  children?: ReactNode;
}

export function GalleryCard({ id, version = id, title, text, load, onOpen, children }: GalleryCardProps): ReactNode {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const seen = useSeen(element);
  const picture = usePicture(seen ? version : null, async (request) => pictureFor(id, await load(), request));
  return (
    <li ref={setElement} className="gallery-card">
      <button type="button" title={text} onClick={onOpen}>
        <span className="gallery-picture">{picture && <img src={picture} alt="" />}</span>
        <span className="gallery-title truncate">{title}</span>
        <span className="gallery-text muted small">{text}</span>
      </button>
      {children}
    </li>
  );
}
