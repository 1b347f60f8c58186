import type { ReactNode } from 'react';
import { FAMILIES } from '../../model/files/examples.ts';
import { openExample } from '../../model/files/open.ts';
import { showView } from '../../model/workspace/studio.ts';
import { Menu, MenuItem, MenuSeparator, SubMenu } from '../../widgets/controls/index.ts';
import { startGuide } from './guide-actions.ts';

export function ExamplesMenu(): ReactNode {
  return (
    <Menu trigger="Examples">
      <MenuItem onSelect={() => showView('gallery')}>Gallery</MenuItem>
      <MenuItem onSelect={startGuide}>Guide to a first rule</MenuItem>
      <MenuSeparator />
      {FAMILIES.map(({ name, examples }) => (
        <SubMenu key={name} label={name}>
          {examples.map(({ stem, title, description }) => (
            <MenuItem key={stem} hint={description} onSelect={() => openExample(stem)}>
              {title}
            </MenuItem>
          ))}
        </SubMenu>
      ))}
    </Menu>
  );
}
