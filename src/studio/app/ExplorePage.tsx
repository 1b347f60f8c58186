import type { ReactNode } from 'react';
import { ExploreView } from '../features/explore/ExploreView.tsx';
import { Parameters } from '../features/grammar-panel/Parameters.tsx';

export default function ExplorePage(): ReactNode {
  return (
    <ExploreView>
      <Parameters />
    </ExploreView>
  );
}
