import { type ReactNode, useEffect, useState } from 'react';
import { openFile } from '../../model/files/open.ts';
import { reportError } from '../../services/notices.ts';
import './storage.css';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Opens a file that is dropped anywhere on the page, unless a part of the page has taken it. */
export function DropZone(): ReactNode {
  const [over, setOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', listener: (event: DragEvent) => void): void =>
      window.addEventListener(type, (event) => hasFiles(event) && listener(event), { signal: listening.signal });
    on('dragover', (event) => {
      setOver(!event.defaultPrevented);
      event.preventDefault();
    });
    on('dragleave', (event) => event.relatedTarget || setOver(false));
    on('drop', async (event) => {
      setOver(false);
      if (event.defaultPrevented) return;
      event.preventDefault();
      for (const file of [...(event.dataTransfer?.files ?? [])]) await openFile(file).catch(reportError);
    });
    return () => listening.abort();
  }, []);

  return over && <div className="drop-zone">Drop a grammar or an archive to open it, or geometry to import it</div>;
}
