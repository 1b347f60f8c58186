/** The ground: lines at a power of ten that suits the zoom, every tenth stronger, fading away from the target. */
import { BufferAttribute, BufferGeometry, Color, LineSegments, ShaderMaterial, Vector2 } from 'three';
import { AXIS_COLORS, type Backdrop } from './appearances.ts';
import { gridStep, type Projection } from './projection.ts';

const HALF_CELLS = 150;

const VERTEX = /* glsl */ `
  uniform vec2 zero, middle;
  uniform vec3 ink, axisX, axisY;
  uniform float fine, reach;
  varying vec2 vCell;
  varying vec4 vColor;

  // position.z tells a line along x (0) from one along y (1).
  void main() {
    float across = mix(position.y, position.x, position.z);
    bool onAxis = abs(across - mix(zero.y, zero.x, position.z)) < 0.5;
    bool tenth = mod(across + 0.5, 10.0) < 1.0;
    vColor = onAxis ? vec4(mix(axisX, axisY, position.z), 0.6) : vec4(ink, tenth ? 0.3 : fine);
    // Lines end where they have faded out: some renderers drop a line that runs on behind the eye.
    float aside = across - mix(middle.y, middle.x, position.z);
    float halfChord = sqrt(max(0.0, reach * reach - aside * aside));
    vec2 end = middle + halfChord * sign(position.xy);
    vCell = mix(vec2(end.x, across), vec2(across, end.y), position.z);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(vCell, 0.0, 1.0);
    // A backdrop: it never crosses a solid, not even one that lies below the ground.
    gl_Position.z = 0.99999 * gl_Position.w;
  }
`;

const FRAGMENT = /* glsl */ `
  uniform vec2 middle;
  uniform float reach;
  varying vec2 vCell;
  varying vec4 vColor;

  void main() {
    gl_FragColor = vec4(vColor.rgb, vColor.a * (1.0 - smoothstep(0.35 * reach, reach, distance(vCell, middle))));
  }
`;

const srgb = (color: number): Color => new Color(color).convertLinearToSRGB();

function cells(): BufferGeometry {
  const ends: number[] = [];
  for (let k = -HALF_CELLS; k <= HALF_CELLS; k++) {
    ends.push(-HALF_CELLS, k, 0, HALF_CELLS, k, 0, k, -HALF_CELLS, 1, k, HALF_CELLS, 1);
  }
  return new BufferGeometry().setAttribute('position', new BufferAttribute(Float32Array.from(ends), 3));
}

export class Grid extends LineSegments<BufferGeometry, ShaderMaterial> {
  constructor(backdrop: Backdrop) {
    const uniforms = {
      zero: { value: new Vector2() },
      middle: { value: new Vector2() },
      reach: { value: 1 },
      fine: { value: 0 },
      ink: { value: srgb(backdrop === 'dark' ? 0x76849a : 0x7d8a9c) },
      axisX: { value: srgb(AXIS_COLORS[0]) },
      axisY: { value: srgb(AXIS_COLORS[1]) },
    };
    const shaders = { vertexShader: VERTEX, fragmentShader: FRAGMENT };
    super(cells(), new ShaderMaterial({ ...shaders, uniforms, transparent: true, depthWrite: false }));
    this.frustumCulled = false;
    this.renderOrder = -1;
  }

  adapt(projection: Projection): void {
    const { target, span } = projection.view;
    const step = gridStep(projection);
    const wide = span * Math.max(1.2, (0.7 * projection.width) / projection.height);
    const [x, y] = target.map((value) => Math.round(value / (10 * step)) * 10);
    const { zero, middle, reach, fine } = this.material.uniforms;
    this.position.set(x * step, y * step, 0);
    this.scale.setScalar(step);
    zero.value.set(-x, -y);
    middle.value.set(target[0] / step - x, target[1] / step - y);
    reach.value = Math.min(
      HALF_CELLS - 5,
      Math.min(wide, projection.view.orthographic ? wide : 0.9 * projection.distance) / step,
    );
    fine.value = Math.min(0.16, (0.007 * step * projection.height) / span);
  }
}
