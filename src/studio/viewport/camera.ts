import { OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import type { Bounds } from '../../geometry/bounds.ts';
import { cornersOfBounds } from './extent.ts';
import { FIELD_OF_VIEW, type Lens } from './lens.ts';

/** The three.js camera for a lens, deep enough for the bounds and for the grid around the target. */
export function cameraFor(lens: Lens, bounds: Bounds): OrthographicCamera | PerspectiveCamera {
  const { span, orthographic } = lens.view;
  const aspect = lens.width / lens.height;
  const depths = cornersOfBounds(bounds).map((corner) => Math.abs(lens.depthOf(corner)));
  const far = 1.1 * Math.max(3 * lens.distance, ...depths);
  const camera = orthographic
    ? new OrthographicCamera((-span * aspect) / 2, (span * aspect) / 2, span / 2, -span / 2, -far, far)
    : new PerspectiveCamera(FIELD_OF_VIEW, aspect, Math.max(lens.distance / 40, far / 1e5), far);
  camera.position.set(...lens.eye);
  camera.up.set(...lens.up);
  camera.lookAt(new Vector3(...lens.view.target));
  camera.updateMatrixWorld();
  return camera;
}
