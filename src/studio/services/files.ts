/** A name that every file system takes. Letters of any script stay. */
function safeFileName(name: string): string {
  const safe = name.replace(/[\p{Cc}\p{Bidi_Control}<>:"/\\|?*]+/gu, ' ').replace(/\s+/g, ' ');
  return [...safe.replace(/^[. ]+(?=.*\.)/, '')].slice(-120).join('').replace(/^\./, 'Untitled.');
}

export function download(name: string, data: string | Uint8Array | Blob, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([data as BlobPart], { type }));
  link.download = safeFileName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Asks for a file with one of the extensions in `accept`, such as `.json,.zip`. Null if the user gives none. */
export function chooseFile(accept: string): Promise<File | null> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true });
  document.body.append(input);
  return new Promise<File | null>((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0] ?? null));
    input.addEventListener('cancel', () => resolve(null));
    input.click();
  }).finally(() => input.remove());
}
