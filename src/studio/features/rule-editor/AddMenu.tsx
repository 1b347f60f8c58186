import { Ban } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { isDrawn, TYPE_NAMES } from '../../../geometry/element.ts';
import { addElement } from '../../model/commands/elements.ts';
import type { Side } from '../../model/edits/selection.ts';
import { Menu, MenuItem, MenuSeparator, SubMenu } from '../../widgets/controls/index.ts';
import { TYPE_ICONS } from '../shared/type-icons.ts';

const itemsFor = (side: Side): ReactNode =>
  TYPE_NAMES.filter((type) => !isDrawn(type)).map((type) => (
    <MenuItem key={type} icon={TYPE_ICONS[type]} onSelect={() => addElement(side, type)}>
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
