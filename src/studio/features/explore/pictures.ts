import type { Candidate } from '../../../explore/candidate.ts';
import type { Mesh } from '../../../geometry/mesh.ts';
import { currentProject } from '../../model/commands/editing.ts';
import type { Layer } from '../../widgets/viewport/layer.ts';
import type { ExploreState, Picture } from './explore-store.ts';

export interface Scene {
  layers: Layer[];
  part?: Mesh;
  plan: boolean;
}

/** How a view that can be turned shows a design. */
export const viewPicture = ({ picture }: ExploreState): Picture =>
  picture ?? (currentProject().document.dimensions === 2 ? 'plan' : 'part');

/** How the cards show it. Wheels differ in their spokes, which the barrel hides from anywhere but above. */
export function cardPicture(state: ExploreState): Picture {
  const part = state.exploration?.document.part;
  const isWheel = part ? part.kind === 'wheel' : state.exploration?.candidates[0]?.numbers.get('spokeSection');
  return isWheel && !state.picture ? 'plan' : viewPicture(state);
}

/** A design without holes has no part to draw, as its elements look the same and keep their colours. */
export function sceneOf({ design, part }: Candidate, picture: Picture): Scene {
  const plan = picture === 'plan';
  return part && picture !== 'elements' ? { layers: [], part, plan } : { layers: [{ name: 'design', design }], plan };
}
