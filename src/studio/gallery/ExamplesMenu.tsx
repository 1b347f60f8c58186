import type { ReactNode } from 'react';
import { showView } from '../state/editor-store.ts';
import { openExample } from '../storage/open.ts';
import { Menu, MenuItem, MenuSeparator, SubMenu } from '../ui/index.ts';
import { FAMILIES } from './examples.ts';
import { startGuide } from './guide-store.ts';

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
