import type { Candidate } from '../../explore/candidate.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import type { Layer } from '../viewport/layer.ts';
import type { Picture } from './explore-store.ts';

export interface Scene {
  layers: Layer[];
  part?: Mesh;
  plan: boolean;
}

/** A design without holes has no part to draw, as its elements look the same and keep their colours. */
export function sceneOf({ design, part }: Candidate, picture: Picture): Scene {
  const plan = picture === 'plan';
  return part && picture !== 'elements' ? { layers: [], part, plan } : { layers: [{ name: 'design', design }], plan };
}
