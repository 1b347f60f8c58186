import type { ManifoldToplevel } from 'manifold-3d';

let loading: Promise<ManifoldToplevel> | undefined;

/** manifold-3d, fetched and compiled on first use. */
export function loadKernel(): Promise<ManifoldToplevel> {
  loading ??= import('manifold-3d')
    .then(async ({ default: start }) => {
      const kernel = await start();
      kernel.setup();
      return kernel;
    })
    .catch((error) => {
      loading = undefined;
      throw error;
    });
  return loading;
}
