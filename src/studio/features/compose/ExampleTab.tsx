import { FolderOpen, Import } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useStore } from 'zustand';
import { reportError } from '../../services/notices.ts';
import {
  Banner,
  Button,
  JobStatus,
  Labelled,
  Menu,
  MenuItem,
  Section,
  Segmented,
} from '../../widgets/controls/index.ts';
import { useDerivation } from '../shared/hooks.ts';
import { useCompose } from './compose-store.ts';
import { DecompositionList } from './DecompositionList.tsx';
import { InferredGrammar } from './InferredGrammar.tsx';
import { hasSolids, infer, inferring, takeCurrentDesign, takeExample, takeFile } from './inference.ts';
import { DesignPicture, isFlat } from './pictures.tsx';
import { SAMPLES } from './samples.ts';

export function ExampleTab(): ReactNode {
  const { example, pairs } = useCompose();
  const inference = useStore(inferring, (state) => state.result);
  const designSize = useDerivation((state) => state.size);
  useEffect(() => {
    if (!useCompose.getState().example) void takeExample(SAMPLES[0]);
  }, []);
  if (!example) return null;
  return (
    <>
      <aside className="side-panel compose-side compose-side-wide" aria-label="The example">
        <Section title="Example" summary={example.source.name}>
          <div className="row">
            <div className="compose-preview">
              <DesignPicture design={example.design} flat={isFlat(example.design)} width={140} height={100} />
            </div>
            <div className="stack grow">
              <Button
                icon={Import}
                disabled={!designSize}
                title="What the Design view shows. Draw lines or place solids there."
                onClick={takeCurrentDesign}
              >
                Current design
              </Button>
              <Button
                icon={FolderOpen}
                title="An SVG or DXF drawing, or a FreeCAD file"
                onClick={() => takeFile().catch(reportError)}
              >
                From a file…
              </Button>
              <Menu trigger="Samples">
                {SAMPLES.map((sample) => (
                  <MenuItem key={sample.source.name} onSelect={() => takeExample(sample)}>
                    {sample.source.name?.replace('the', 'The')}
                  </MenuItem>
                ))}
              </Menu>
            </div>
          </div>
          <Labelled label="Relations of">
            <Segmented
              label="Relations of"
              value={pairs}
              options={[
                { value: 'all', label: 'All pairs' },
                { value: 'touching', label: 'Those that touch' },
              ]}
              onChange={(value) => infer({ pairs: value })}
            />
          </Labelled>
          {Boolean(example.notes?.length) && <Banner tone="warning">{example.notes?.join('\n')}</Banner>}
        </Section>
        {!hasSolids(example) && <DecompositionList />}
      </aside>
      <div className="compose-main">
        <JobStatus job={inferring} />
        {inference && <InferredGrammar inference={inference} />}
      </div>
    </>
  );
}
