/** Triangles or lines in one colour or on a colour scale, moved by their motions, and cut where they lay at rest. */
import { useThree } from '@react-three/fiber';
import { type ReactNode, useEffect, useLayoutEffect, useMemo } from 'react';
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  FrontSide,
  GreaterDepth,
  LineSegments,
  type Material,
  Mesh,
  ShaderMaterial,
} from 'three';
import type { SectionPlane } from '../../../widgets/viewport/section.ts';
import { channelsOf, STOPS, stopsOf } from './colors.ts';
import type { Painted, Plotted } from './plotted.ts';

const VERTEX = /* glsl */ `
  attribute float value;
  attribute vec3 motion;
  uniform float factor;
  uniform vec4 cut;
  varying vec3 vNormal;
  varying float vValue, vKept;

  void main() {
    vNormal = normalMatrix * normal;
    vValue = value;
    vKept = dot(vec4(position, 1.0), cut);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position + factor * motion, 1.0);
  }
`;

// The light is gentler than on a plain part, so that a colour stays near that of the legend.
const FRAGMENT = /* glsl */ `
  uniform vec3 color, stops[${STOPS}];
  uniform vec4 cut;
  uniform float opacity, low, span, faded;
  varying vec3 vNormal;
  varying float vValue, vKept;

  void main() {
    if (vKept < 0.0) discard;
    vec3 own = color;
    if (span > 0.0) {
      float place = clamp((vValue - low) / span, 0.0, 0.9999) * ${STOPS - 1}.0;
      own = mix(stops[int(place)], stops[int(place) + 1], fract(place));
    }
    own = mix(own, vec3(0.45 + 0.4 * dot(own, vec3(0.3, 0.59, 0.11))), faded);
    vec3 n = vNormal / max(length(vNormal), 1e-9);
    float light = 0.72 + 0.3 * max(dot(n, vec3(-0.36, 0.66, 0.66)), 0.0) + 0.12 * max(n.z, 0.0) + 0.05 * n.y;
    float glint = 0.1 * pow(max(dot(n, vec3(-0.2, 0.36, 0.911)), 0.0), 16.0);
    vec3 inside = cut.xyz == vec3(0.0) ? 0.85 * own : vec3(0.55, 0.58, 0.63);
    gl_FragColor = vec4(gl_FrontFacing ? own * light + glint : inside, opacity);
  }
`;

const onTop = (rank: number): Partial<Material> => ({
  polygonOffset: true,
  polygonOffsetFactor: 0.9 - 0.2 * rank,
  polygonOffsetUnits: 24 - 8 * rank,
});
const SEE_THROUGH = { transparent: true, depthWrite: false };

const LOOKS = {
  /** Its inside fills the cracks between cells, and shows grey through a cut that has no values yet. */
  body: { side: DoubleSide, ...onTop(0) },
  symbol: { side: FrontSide },
  tint: { ...SEE_THROUGH, ...onTop(2) },
  /** What something else hides. */
  hidden: { ...SEE_THROUGH, ...onTop(2), depthFunc: GreaterDepth },
  edges: SEE_THROUGH,
} satisfies Record<string, Partial<Material>>;

export interface ShadedProps {
  painted: Painted;
  look: keyof typeof LOOKS;
  /** One colour, or a scale for the values. */
  color: string | Plotted;
  opacity?: number;
  /** Shared, so that an animation can move all at once without a render. */
  factor?: { value: number };
  section?: SectionPlane;
  faded?: boolean;
}

function geometryOf({ positions, normals, values, motions }: Painted): BufferGeometry {
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3));
  if (values) geometry.setAttribute('value', new BufferAttribute(values, 1));
  if (motions) geometry.setAttribute('motion', new BufferAttribute(motions, 3));
  return geometry;
}

function objectOf(look: ShadedProps['look'], factor = { value: 0 }): Mesh | LineSegments {
  const names = ['color', 'stops', 'opacity', 'low', 'span', 'faded', 'cut'];
  const uniforms = { ...Object.fromEntries(names.map((name) => [name, { value: null }])), factor };
  const material = new ShaderMaterial({ vertexShader: VERTEX, fragmentShader: FRAGMENT, uniforms });
  Object.assign(material, LOOKS[look], { defaultAttributeValues: { value: [0], motion: [0, 0, 0] } });
  const object = look === 'edges' ? new LineSegments(undefined, material) : new Mesh(undefined, material);
  return Object.assign(object, { frustumCulled: false });
}

export function Shaded({ painted, look, color, opacity = 1, factor, section, faded }: ShadedProps): ReactNode {
  const invalidate = useThree((state) => state.invalidate);
  const object = useMemo(() => objectOf(look, factor), [look, factor]);
  const geometry = useMemo(() => geometryOf(painted), [painted]);
  const scale = typeof color === 'string' ? null : color;
  const palette = scale?.palette ?? 'viridis';
  const stops = useMemo(() => stopsOf(palette).flatMap(channelsOf), [palette]);
  const material = object.material as ShaderMaterial;

  useEffect(() => () => geometry.dispose(), [geometry]);
  useEffect(() => () => material.dispose(), [material]);
  useLayoutEffect(() => {
    const cut = section ? [0, 0, 0, -section.offset * section.keeps].with(section.axis, section.keeps) : [0, 0, 0, 1];
    const values = {
      color: typeof color === 'string' ? channelsOf(color) : [0, 0, 0],
      low: scale?.low ?? 0,
      span: scale ? scale.high - scale.low || 1 : 0,
      faded: faded ? 0.6 : 0,
      stops,
      opacity,
      cut,
    };
    for (const [name, value] of Object.entries(values)) material.uniforms[name].value = value;
    object.geometry = geometry;
    invalidate();
    return () => invalidate();
  }, [object, material, geometry, color, scale, stops, opacity, section, faded, invalidate]);

  return <primitive object={object} />;
}

/** Only these corners, in this order. */
export function subsetOf({ positions, normals, motions }: Painted, corners: ArrayLike<number>): Painted {
  const of = (array: Float32Array): Float32Array =>
    new Float32Array(3 * corners.length).map((_, k) => array[3 * corners[Math.floor(k / 3)] + (k % 3)]);
  return { positions: of(positions), normals: of(normals), motions: motions && of(motions) };
}
