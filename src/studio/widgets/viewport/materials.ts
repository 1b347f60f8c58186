import { BackSide, FrontSide, GreaterDepth, LessEqualDepth, type Material, ShaderMaterial } from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import type { Backdrop, Style } from './appearances.ts';
import {
  AXIS_VERTEX,
  DOT_FRAGMENT,
  DOT_VERTEX,
  EDGE_FRAGMENT,
  EDGE_VERTEX,
  FACE_FRAGMENT,
  FACE_VERTEX,
} from './shaders.ts';

/** The materials of one renderer. They outlive the designs that they draw, so that no shader compiles twice. */
export class Materials {
  readonly backdrop: Backdrop;
  readonly screen = { pixelRatio: { value: 1 }, viewHeight: { value: 1 } };
  private readonly made = new Map<string, Material>();

  constructor(backdrop: Backdrop) {
    this.backdrop = backdrop;
  }

  resize(height: number, pixelRatio: number): void {
    this.screen.viewHeight.value = height;
    this.screen.pixelRatio.value = pixelRatio;
  }

  once<Made extends Material>(key: string, make: () => Made): Made {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as Made;
  }

  /** The faces in sight, or those that something hides. */
  faces({ opacity, pattern, rank }: Style, mirrored: boolean, hidden = false): ShaderMaterial {
    return this.once(`faces ${opacity} ${pattern} ${rank} ${mirrored} ${hidden}`, () =>
      this.shader(
        FACE_VERTEX,
        FACE_FRAGMENT,
        { opacity, hatched: Number(pattern === 'hatched'), dotted: Number(pattern === 'dotted') },
        {
          // A mirrored frame turns every triangle's winding round.
          side: mirrored ? BackSide : FrontSide,
          transparent: opacity < 1,
          depthWrite: opacity === 1,
          depthFunc: hidden ? GreaterDepth : LessEqualDepth,
          polygonOffset: true,
          // Just enough to let a face's own edges through: more would show those behind a thin wall.
          polygonOffsetFactor: 0.9 - 0.1 * rank,
          polygonOffsetUnits: 24 - 8 * rank,
        },
      ),
    );
  }

  /** The edges in sight, or those that something hides. */
  edges({ opacity, dashed }: Style, hidden: boolean): ShaderMaterial {
    const shade = opacity === 1 ? (hidden ? 0.5 : 0.3) : this.backdrop === 'dark' ? 1 : 0.8;
    return this.once(`edges ${shade} ${dashed} ${hidden}`, () =>
      this.shader(
        EDGE_VERTEX,
        EDGE_FRAGMENT,
        { opacity: hidden ? 0.5 : 0.95, shade, dashed: Number(dashed || hidden) },
        { transparent: true, depthWrite: false, depthFunc: hidden ? GreaterDepth : LessEqualDepth },
      ),
    );
  }

  dots(throughSolids: boolean): ShaderMaterial {
    return this.once(`dots ${throughSolids}`, () =>
      this.shader(DOT_VERTEX, DOT_FRAGMENT, {}, { transparent: true, depthWrite: false, depthTest: !throughSolids }),
    );
  }

  axes(throughSolids: boolean): ShaderMaterial {
    const options = { transparent: true, depthWrite: false, depthTest: !throughSolids };
    return this.once(`axes ${throughSolids}`, () => this.shader(AXIS_VERTEX, EDGE_FRAGMENT, { dashed: 0 }, options));
  }

  lines(linewidth: number, dashed: boolean): LineMaterial {
    const options = { linewidth, dashed, dashSize: 1, gapSize: 0.6, vertexColors: true };
    return this.once(
      `lines ${linewidth} ${dashed}`,
      () => new LineMaterial({ ...options, transparent: true, depthWrite: false }),
    );
  }

  dispose(): void {
    for (const material of this.made.values()) material.dispose();
  }

  private shader(
    vertexShader: string,
    fragmentShader: string,
    numbers: Record<string, number>,
    options: Partial<Material>,
  ): ShaderMaterial {
    const own = Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, { value }]));
    const uniforms = { ...this.screen, ...own };
    return Object.assign(new ShaderMaterial({ vertexShader, fragmentShader, uniforms, clipping: true }), options);
  }
}
