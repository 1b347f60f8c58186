import { OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import type { Bounds } from '../../../geometry/bounds.ts';
import { cornersOfBounds } from './extent.ts';
import { FIELD_OF_VIEW, type Projection } from './projection.ts';

/** The three.js camera for a projection, deep enough for the bounds and for the grid around the target. */
export function cameraFor(projection: Projection, bounds: Bounds): OrthographicCamera | PerspectiveCamera {
  const { span, orthographic } = projection.view;
  const aspect = projection.width / projection.height;
  const depths = cornersOfBounds(bounds).map((corner) => Math.abs(projection.depthOf(corner)));
  const far = 1.1 * Math.max(3 * projection.distance, ...depths);
  const camera = orthographic
    ? new OrthographicCamera((-span * aspect) / 2, (span * aspect) / 2, span / 2, -span / 2, -far, far)
    : new PerspectiveCamera(FIELD_OF_VIEW, aspect, Math.max(projection.distance / 40, far / 1e5), far);
  camera.position.set(...projection.eye);
  camera.up.set(...projection.up);
  camera.lookAt(new Vector3(...projection.view.target));
  camera.updateMatrixWorld();
  return camera;
}
