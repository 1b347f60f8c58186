import type { ReactNode } from 'react';
import { Dialog } from '../widgets/controls/index.ts';
import { keyNames, type Shortcut, shortcutGroups } from '../widgets/controls/shortcuts.ts';

/** Two panes of one kind register the same shortcuts; each is listed once. */
function listedGroups(): [title: string, shortcuts: Map<string, Shortcut>][] {
  const groups = new Map([['General', new Map<string, Shortcut>()]]);
  for (const { title, shortcuts } of shortcutGroups())
    groups.set(title, new Map([...(groups.get(title) ?? []), ...shortcuts.map((each) => [each.label, each] as const)]));
  return [...groups];
}

export function ShortcutsDialog({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Shortcuts" width={940} onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the list must scroll by keyboard */}
      <div className="shortcuts" tabIndex={0}>
        {listedGroups().map(([title, shortcuts]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {[...shortcuts.values()].map(({ label, keys }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {[keys].flat().map((each) => (
                      <kbd key={each}>{keyNames(each).join(' ')}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <a className="small" href="./licences.txt" target="_blank" rel="noreferrer">
        Third-party licences
      </a>
    </Dialog>
  );
}
