import {
  Axis3d,
  Ban,
  Box,
  Circle,
  Cone,
  Cylinder,
  Egg,
  type LucideIcon,
  Pentagon,
  Shapes,
  Torus,
  Wine,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { SOLID_TYPE_NAMES, type TypeName } from '../../geometry/element.ts';
import type { Side } from '../state/editor-store.ts';
import { Menu, MenuItem, MenuSeparator, SubMenu } from '../ui/index.ts';
import { addElement } from './actions.ts';

const ICONS: Partial<Record<TypeName, LucideIcon>> = {
  box: Box,
  cylinder: Cylinder,
  cone: Cone,
  sphere: Circle,
  ellipsoid: Egg,
  torus: Torus,
  prism: Pentagon,
  revolve: Wine,
  marker: Axis3d,
};

const itemsFor = (side: Side): ReactNode =>
  [...SOLID_TYPE_NAMES, 'marker' as const].map((type) => (
    <MenuItem key={type} icon={ICONS[type] ?? Shapes} onSelect={() => addElement(side, type)}>
      {type[0].toUpperCase() + type.slice(1)}
    </MenuItem>
  ));

export function AddMenu({ side, trigger }: { side: Side; trigger: ReactElement }): ReactNode {
  return (
    <Menu trigger={trigger}>
      {itemsFor(side)}
      {side === 'lhs' && (
        <>
          <MenuSeparator />
          <SubMenu label="Unless there is a" icon={Ban}>
            {itemsFor('unless')}
          </SubMenu>
        </>
      )}
    </Menu>
  );
}
