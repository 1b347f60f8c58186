let available: boolean | undefined;

export function hasWebGL(): boolean {
  if (available === undefined) {
    const context = document.createElement('canvas').getContext('webgl2');
    context?.getExtension('WEBGL_lose_context')?.loseContext();
    available = Boolean(context);
  }
  return available;
}
