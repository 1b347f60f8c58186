import { LayoutGrid, PencilRuler } from 'lucide-react';
import type { ReactNode } from 'react';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import { type ExploreRequest, exploreOpenGrammar } from '../../model/commands/explore.ts';
import { openDocument } from '../../model/files/open.ts';
import { Button } from '../../widgets/controls/index.ts';

interface OpenButtonsProps {
  grammar(): GrammarDocument;
  /** The derivation to open it with; by default a run. */
  moves?: Move[];
  /** The words on the button that fills the gallery. */
  explore: string;
  gallery: ExploreRequest;
  main?: 'grammar' | 'gallery';
}

/** The two ways on from the Compose view. Both open the result as a new grammar. */
export function OpenButtons({ grammar, moves, explore, gallery, main = 'grammar' }: OpenButtonsProps): ReactNode {
  const open = (): void => openDocument(grammar(), moves);
  function openInGallery(): void {
    open();
    exploreOpenGrammar(gallery);
  }
  return (
    <div className="compose-actions">
      <Button icon={PencilRuler} variant={main === 'grammar' ? 'primary' : 'plain'} onClick={open}>
        Open the grammar
      </Button>
      <Button icon={LayoutGrid} variant={main === 'gallery' ? 'primary' : 'plain'} onClick={openInGallery}>
        {explore}
      </Button>
    </div>
  );
}
