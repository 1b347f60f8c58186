import type { ReactNode } from 'react';
import { type Choice, Segmented } from '../../widgets/controls/index.ts';
import { type TabName, useCompose } from './compose-store.ts';
import { ExampleTab } from './ExampleTab.tsx';
import { RoomTab } from './RoomTab.tsx';
import { VocabularyTab } from './VocabularyTab.tsx';
import './compose.css';

const TABS = {
  vocabulary: {
    label: 'From a vocabulary',
    Tab: VocabularyTab,
    lead: 'Pick shapes, tick the ways in which they may meet, and get the grammar.',
  },
  example: {
    label: 'From an example',
    Tab: ExampleTab,
    lead: 'Find the rules in a drawing or a design, and more designs in its style.',
  },
  room: {
    label: 'Room planner',
    Tab: RoomTab,
    lead: 'Describe a room and its furniture, and get a grammar with its layouts.',
  },
};

const OPTIONS = Object.entries(TABS).map(([value, { label }]): Choice<TabName> => ({ value: value as TabName, label }));

export default function ComposeView(): ReactNode {
  const tab = useCompose((state) => state.tab);
  const { Tab, lead } = TABS[tab];
  return (
    <div className="compose">
      <div className="row compose-bar">
        <Segmented
          label="Way to compose"
          value={tab}
          options={OPTIONS}
          onChange={(name) => useCompose.setState({ tab: name })}
        />
        <p className="muted truncate">{lead}</p>
      </div>
      <div className="compose-body">
        <Tab />
      </div>
    </div>
  );
}
