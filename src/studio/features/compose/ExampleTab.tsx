import { FolderOpen, Import } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useDerivation } from '../../model/workspace/derivation.ts';
import {
  Banner,
  Button,
  Labelled,
  Menu,
  MenuItem,
  reportError,
  Section,
  Segmented,
} from '../../widgets/controls/index.ts';
import { DecompositionList } from './DecompositionList.tsx';
import { hasSolids, infer, inferring, takeCurrentDesign, takeExample, takeFile, useExample } from './example-store.ts';
import { InferredGrammar } from './InferredGrammar.tsx';
import { JobStatus } from './job.tsx';
import { DesignPicture, isFlat } from './pictures.tsx';
import { SAMPLES } from './samples.ts';

export function ExampleTab(): ReactNode {
  const { example, pairs } = useExample();
  const inference = inferring.use((state) => state.result);
  const designSize = useDerivation((state) => state.size);
  useEffect(() => {
    if (!useExample.getState().example) void takeExample(SAMPLES[0]);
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
