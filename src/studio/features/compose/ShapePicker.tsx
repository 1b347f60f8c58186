import { Import, PenTool } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { COMPOSE_LIMITS } from '../../../compose/limits.ts';
import type { NamedShape } from '../../../compose/relations/catalogue.ts';
import { isPolygonal, polygonName } from '../../../compose/relations/vocabulary-shape.ts';
import { MILLIMETRES_PER_UNIT } from '../../../expressions/units.ts';
import { dataAs, profileOf, resized, type Shape } from '../../../geometry/element.ts';
import { identity } from '../../../geometry/frame.ts';
import { freshName } from '../../../grammar/rename.ts';
import { currentChecked } from '../../model/commands/editing.ts';
import { Button, type Choice, Section, Segmented } from '../../widgets/controls/index.ts';
import { useDerivation } from '../shared/hooks.ts';
import { type Family, useCompose } from './compose-store.ts';
import { DrawPolygonDialog } from './DrawPolygonDialog.tsx';
import { DesignPicture } from './pictures.tsx';
import { addShapes, pickShapes, showFamily } from './relations.ts';

const FAMILIES: Choice<Family>[] = [
  { value: 'polygons', label: 'Polygons', hint: 'Sharing an edge, at any size' },
  { value: 'blocks', label: 'Blocks', hint: 'The kindergarten set, face to face with corners or edges aligned' },
];

function ShapeTile({ named }: { named: NamedShape }): ReactNode {
  const picked = useCompose((state) => state.picked);
  const design = useMemo(() => [{ ...named.shape, id: '', frame: identity() }], [named]);
  const toggle = (on: boolean): void =>
    void pickShapes(on ? [...picked, named] : picked.filter((each) => each !== named));
  return (
    <label className="compose-card shape-tile">
      <input type="checkbox" checked={picked.includes(named)} onChange={(event) => toggle(event.target.checked)} />
      <DesignPicture design={design} flat={isPolygonal(named.shape)} width={64} height={46} />
      <span className="small truncate">{named.name}</span>
    </label>
  );
}

export function ShapePicker(): ReactNode {
  const { family, offered } = useCompose();
  const [drawing, setDrawing] = useState(false);
  const shapes = useDerivation((state) => state.design.shapes);
  const inDesign = useMemo(() => {
    const fitting = shapes.filter((shape) => (family === 'polygons' ? isPolygonal(shape) : dataAs('box', shape)));
    return [...new Map(fitting.map((shape) => [`${shape.sizes} ${shape.layout}`, shape])).values()];
  }, [shapes, family]);

  function add(own: Shape[]): void {
    const taken = offered[family].map(({ name }) => name ?? '');
    const named = own.map((shape) => {
      taken.push(
        freshName(shape.label ?? (family === 'polygons' ? polygonName(profileOf(shape)) : 'block'), taken, ' '),
      );
      return { shape, name: taken.at(-1) };
    });
    addShapes(family, named);
  }

  return (
    <aside className="side-panel compose-side" aria-label="Shapes">
      <Section title="Vocabulary">
        <Segmented label="Kind of shape" value={family} options={FAMILIES} onChange={showFamily} />
        <div className="compose-tiles">
          {offered[family].map((named) => (
            <ShapeTile key={named.name} named={named} />
          ))}
        </div>
        {family === 'polygons' && (
          <Button icon={PenTool} onClick={() => setDrawing(true)}>
            Draw a polygon…
          </Button>
        )}
        <Button
          icon={Import}
          disabled={!inDesign.length || inDesign.length > COMPOSE_LIMITS.vocabulary}
          title={`For a current design with 1 to ${COMPOSE_LIMITS.vocabulary} different ${family === 'blocks' ? 'boxes' : 'prisms'}`}
          onClick={() =>
            add(inDesign.map((shape) => resized(shape, MILLIMETRES_PER_UNIT[currentChecked().grammar.units])))
          }
        >
          Take from the design
        </Button>
      </Section>
      {drawing && <DrawPolygonDialog onAdd={(shape) => add([shape])} onClose={() => setDrawing(false)} />}
    </aside>
  );
}
