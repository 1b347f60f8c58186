/** A plane that cuts the view open, and the hatched cap where it passes through material. */
import {
  AlwaysStencilFunc,
  BackSide,
  DecrementWrapStencilOp,
  DoubleSide,
  FrontSide,
  Group,
  IncrementWrapStencilOp,
  Mesh,
  NotEqualStencilFunc,
  type Object3D,
  Plane,
  PlaneGeometry,
  ShaderMaterial,
  Vector3,
} from 'three';
import type { Bounds } from '../../../geometry/bounds.ts';
import { distance, lerp } from '../../../geometry/vector.ts';
import { styleOf } from './appearances.ts';
import type { Materials } from './materials.ts';
import type { Ray } from './projection.ts';

export interface SectionPlane {
  axis: number;
  offset: number;
  /** 1 keeps what lies above `offset`, -1 what lies below. */
  keeps: 1 | -1;
}

/** The stretch of a ray, from `from` on, that runs through the kept side. */
export function keptSpan(section: SectionPlane | undefined, ray: Ray, from: number): [number, number] {
  if (!section) return [from, Infinity];
  const height = (ray.origin[section.axis] - section.offset) * section.keeps;
  const climb = ray.direction[section.axis] * section.keeps;
  if (!climb) return height >= 0 ? [from, Infinity] : [Infinity, -Infinity];
  return climb > 0 ? [Math.max(from, -height / climb), Infinity] : [from, -height / climb];
}

export function clippingPlane({ axis, offset, keeps }: SectionPlane): Plane {
  return new Plane(new Vector3().setComponent(axis, keeps), -offset * keeps);
}

const SQUARE = new PlaneGeometry();

const capMaterial = (materials: Materials): ShaderMaterial =>
  new ShaderMaterial({
    uniforms: materials.screen,
    fragmentShader: /* glsl */ `
      uniform float pixelRatio;
      void main() {
        float stripe = step(mod((gl_FragCoord.x - gl_FragCoord.y) / pixelRatio, 7.0), 1.2);
        gl_FragColor = vec4(mix(vec3(0.94, 0.8, 0.6), vec3(0.68, 0.5, 0.3), stripe), 1.0);
      }`,
    side: DoubleSide,
    stencilWrite: true,
    stencilFunc: NotEqualStencilFunc,
  });

/** Counts a solid's faces into the stencil buffer: one up where sight leaves it, one down where sight enters. */
function counter(materials: Materials, leaving: boolean, mirrored: boolean): ShaderMaterial {
  return materials.once(`counter ${leaving} ${mirrored}`, () =>
    Object.assign(materials.faces(styleOf('plain', 'add'), false).clone(), {
      side: leaving === mirrored ? FrontSide : BackSide,
      colorWrite: false,
      depthWrite: false,
      depthTest: false,
      stencilWrite: true,
      stencilFunc: AlwaysStencilFunc,
      stencilZPass: leaving ? IncrementWrapStencilOp : DecrementWrapStencilOp,
    }),
  );
}

/** The cap shows where sight leaves more material than it enters. It borrows its geometry, so there is none to free. */
export function capOf(scene: Object3D, section: SectionPlane, bounds: Bounds, materials: Materials): Group {
  const group = new Group();
  scene.traverseVisible((solid) => {
    if (!(solid instanceof Mesh && solid.userData.material)) return;
    for (const leaving of [true, false]) {
      const faces = new Mesh(solid.geometry, counter(materials, leaving, solid.userData.mirrored));
      solid.getWorldPosition(faces.position);
      group.add(Object.assign(faces, { frustumCulled: false, renderOrder: -2 }));
    }
  });
  const cap = new Mesh(
    SQUARE,
    materials.once('cap', () => capMaterial(materials)),
  );
  cap.lookAt(clippingPlane(section).normal);
  cap.position.set(...lerp(bounds.min, bounds.max, 0.5)).setComponent(section.axis, section.offset);
  cap.scale.setScalar(2 * distance(bounds.min, bounds.max));
  return group.add(Object.assign(cap, { renderOrder: -1 }));
}
