import { ArrowRight, FilePlus2, FolderOpen, GraduationCap } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { PackedDesign } from '../../../geometry/packed.ts';
import { counted } from '../../../grammar/limits.ts';
import { currentProject } from '../../model/commands/editing.ts';
import { nameOf } from '../../model/files/autosave.ts';
import { EXAMPLES, type Example, FAMILIES, loadExample } from '../../model/files/examples.ts';
import { chooseAndOpen, firstRun, openExample, openNew } from '../../model/files/open.ts';
import { showView } from '../../model/workspace/studio.ts';
import { Button } from '../../widgets/controls/index.ts';
import type { PartMesh } from '../../widgets/viewport/layer.ts';
import { Viewport } from '../../widgets/viewport/Viewport.tsx';
import { finishedLayers, fuse, needsFusing } from '../shared/finished.ts';
import { useDerivation, useDocument, useSettings } from '../shared/hooks.ts';
import { isPlan } from '../shared/pictures.ts';
import { type Derivable, GalleryCard } from './GalleryCard.tsx';
import { endGuide, startGuide } from './guide-actions.ts';
import { YourGrammars } from './YourGrammars.tsx';
import './gallery.css';

async function derivableOf(example: Example): Promise<Derivable> {
  const document = await loadExample(example);
  return { document, moves: firstRun(document) };
}

/** If fusing fails the design stays uncut here, and the Design view says why. */
function useFused(design: PackedDesign): PartMesh | undefined {
  const [fused, setFused] = useState<{ of: PackedDesign; part: PartMesh }>();
  useEffect(() => {
    if (!needsFusing(design)) return;
    fuse(design, currentProject().document).then(
      (part) => setFused({ of: design, part }),
      () => {},
    );
  }, [design]);
  return fused?.of === design ? fused.part : undefined;
}

function OpenDesign(): ReactNode {
  const project = useDocument((state) => state.project);
  const { design, size, history } = useDerivation();
  const part = useFused(design);
  const layers = useMemo(() => finishedLayers(design, part), [design, part]);
  const rules = project.document.rules?.length ?? 0;
  return (
    <figure className="gallery-design">
      <Viewport label="The open design" layers={layers} part={part} plan={isPlan(design, project.document)} />
      <figcaption className="row">
        <span className="grow truncate">
          <b>{nameOf(project)}</b>{' '}
          <span className="muted">
            {counted(rules, 'rule')}, {counted(history.applied, 'application')}, {counted(size, 'element')}
          </span>
        </span>
        <Button onClick={() => showView('design')}>
          See its rules
          <ArrowRight aria-hidden />
        </Button>
      </figcaption>
    </figure>
  );
}

function Welcome(): ReactNode {
  const offered = useSettings((state) => state.offersGuide);
  return (
    <div className="gallery-welcome">
      <h2>Draw a rule. Derive a design.</h2>
      <p className="muted">
        A rule says: where you find these shapes, put those. Shapewright finds every place where it fits, and grows
        wheels, fins, buildings and patterns from a few such rules.
      </p>
      <div className="row">
        <Button variant={offered ? 'plain' : 'primary'} icon={FilePlus2} onClick={openNew}>
          New grammar
        </Button>
        <Button icon={FolderOpen} onClick={chooseAndOpen}>
          Open a file…
        </Button>
      </div>
      {offered && (
        <div className="gallery-offer row">
          <GraduationCap aria-hidden />
          <span className="grow">Make your first rule in five short steps.</span>
          <Button variant="primary" onClick={startGuide}>
            Start the guide
          </Button>
          <Button variant="quiet" onClick={endGuide}>
            Skip
          </Button>
        </div>
      )}
    </div>
  );
}

function Examples(): ReactNode {
  const [family, setFamily] = useState<string | null>(null);
  return (
    <section className="gallery-group" aria-label="Examples">
      <div className="row gallery-families">
        <h2>Examples</h2>
        {[null, ...FAMILIES.map(({ name }) => name)].map((name) => (
          <Button key={name} variant="quiet" aria-pressed={name === family} onClick={() => setFamily(name)}>
            {name ?? 'All'}
          </Button>
        ))}
      </div>
      <ul className="plain-list gallery-cards">
        {EXAMPLES.filter((example) => family === null || example.family === family).map((example) => (
          <GalleryCard
            key={example.stem}
            id={`example:${example.stem}`}
            title={example.name}
            text={example.description}
            load={() => derivableOf(example)}
            onOpen={() => openExample(example.stem)}
          />
        ))}
      </ul>
    </section>
  );
}

export function Gallery(): ReactNode {
  return (
    <div className="scroll gallery">
      <div className="gallery-page">
        <div className="gallery-lead">
          <Welcome />
          <OpenDesign />
        </div>
        <YourGrammars />
        <Examples />
      </div>
    </div>
  );
}
