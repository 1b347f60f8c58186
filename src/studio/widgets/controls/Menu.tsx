import { Check, ChevronDown, ChevronRight, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { reportError } from '../../services/notices.ts';
import { Button } from './Button.tsx';
import { keyNames } from './shortcuts.ts';
import './overlays.css';

interface MenuProps {
  /** Text for a button with a chevron, or a Button or IconButton of one's own. */
  trigger: string | ReactElement;
  align?: 'start' | 'end';
  /** With this it is open for as long as it is rendered, at a trigger that only marks the place. */
  onClose?(): void;
  /** Its accessible name, if not that of the trigger. */
  label?: string;
  children: ReactNode;
}

/** An item may have moved the focus on purpose, to a field for instance. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

export function Menu({ trigger, align = 'start', onClose, label, children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false} open={onClose && true} onOpenChange={onClose}>
      <Radix.Trigger asChild>
        {typeof trigger === 'string' ? (
          <Button variant="quiet">
            {trigger}
            <ChevronDown className="menu-chevron" aria-hidden />
          </Button>
        ) : (
          trigger
        )}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="menu"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
          {...(label ? { 'aria-label': label, 'aria-labelledby': undefined } : {})}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  /** A second, quieter line. */
  hint?: string;
  shortcut?: string;
  disabled?: boolean;
  /** Makes it an item that is ticked or not. */
  checked?: boolean;
  /** What it throws, or rejects with, is reported. */
  onSelect(): unknown;
  children: ReactNode;
}

export function MenuItem({ icon, hint, shortcut, disabled, checked, onSelect, children }: MenuItemProps): ReactNode {
  const Item = checked === undefined ? Radix.Item : Radix.CheckboxItem;
  const Icon = checked ? Check : icon;
  const choose = async (): Promise<unknown> => onSelect();
  return (
    <Item className="menu-item" disabled={disabled} checked={checked} onSelect={() => choose().catch(reportError)}>
      {Icon ? <Icon aria-hidden /> : checked === false && <span className="lucide" />}
      <span className="grow">
        {children}
        {hint && <span className="menu-hint">{hint}</span>}
      </span>
      {shortcut && (
        <span className="muted small" aria-hidden>
          {keyNames(shortcut).join('+')}
        </span>
      )}
    </Item>
  );
}

interface SubMenuProps {
  label: string;
  icon?: LucideIcon;
  children: ReactNode;
}

export function SubMenu({ label, icon: Icon, children }: SubMenuProps): ReactNode {
  return (
    <Radix.Sub>
      <Radix.SubTrigger className="menu-item">
        {Icon && <Icon aria-hidden />}
        <span className="grow">{label}</span>
        <ChevronRight aria-hidden />
      </Radix.SubTrigger>
      <Radix.Portal>
        <Radix.SubContent className="menu" sideOffset={4} alignOffset={-5} collisionPadding={8}>
          {children}
        </Radix.SubContent>
      </Radix.Portal>
    </Radix.Sub>
  );
}

export const MenuSeparator = (): ReactNode => <Radix.Separator className="menu-separator" />;

export const MenuLabel = ({ children }: { children: ReactNode }): ReactNode => (
  <Radix.Label className="menu-label">{children}</Radix.Label>
);
