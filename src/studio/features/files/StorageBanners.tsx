import type { ReactNode } from 'react';
import { nameOf, saveNow, saving } from '../../model/files/autosave.ts';
import { openStored } from '../../model/files/open.ts';
import { downloadProject, downloadStored } from '../../model/files/save.ts';
import { Banner, Button } from '../../widgets/controls/index.ts';
import { useSaving } from '../shared/hooks.ts';

function FailureBanner(): ReactNode {
  const { failure, unsaved } = useSaving();
  if (!failure || !unsaved.size) return null;
  const actions = (
    <>
      {[...unsaved].map(([slot, project]) => (
        <Button key={slot.id} onClick={() => downloadProject(project)}>
          {unsaved.size > 1 ? `Download “${nameOf(project).slice(0, 24)}”` : 'Download'}
        </Button>
      ))}
      <Button onClick={saveNow}>Try again</Button>
    </>
  );
  return (
    <Banner tone="danger" actions={actions}>
      {failure}, so your changes are not saved. Download them before you close this tab.
    </Banner>
  );
}

function OtherTabBanner(): ReactNode {
  const otherTab = useSaving((state) => state.otherTab);
  if (!otherTab) return null;
  return (
    <Banner
      tone="warning"
      actions={<Button onClick={() => openStored(otherTab.id)}>Open the other version</Button>}
      onDismiss={() => saving.setState({ otherTab: null })}
    >
      {otherTab.kind === 'changed'
        ? 'Another tab has changed this grammar. If you edit it here, your version becomes a copy.'
        : 'Another tab has changed this grammar, so your edits here are saved as a copy. Both are in your grammars.'}
    </Banner>
  );
}

function UnreadableBanner(): ReactNode {
  const unreadable = useSaving((state) => state.unreadable);
  if (!unreadable) return null;
  const { stored, cause } = unreadable;
  return (
    <Banner
      tone="danger"
      actions={<Button onClick={() => downloadStored(stored)}>Download it</Button>}
      onDismiss={() => saving.setState({ unreadable: null })}
    >
      The autosave of “{String(stored.name)}” cannot be read{cause && ` (${cause.split('\n')[0]})`}. It is kept as it
      is.
    </Banner>
  );
}

export const StorageBanners = (): ReactNode => (
  <>
    <FailureBanner />
    <OtherTabBanner />
    <UnreadableBanner />
  </>
);
