import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { dismiss, notices } from '../services/notices.ts';
import { Banner, Button } from '../widgets/controls/index.ts';

export function Notices(): ReactNode {
  return (
    <section className="notices" aria-label="Messages" aria-live="polite">
      {useStore(notices).map((notice) => (
        <Banner
          key={notice.message}
          tone={notice.tone}
          onDismiss={() => dismiss(notice)}
          actions={
            notice.action && (
              <Button
                onClick={() => {
                  dismiss(notice);
                  notice.action?.run();
                }}
              >
                {notice.action.label}
              </Button>
            )
          }
        >
          {notice.message}
        </Banner>
      ))}
    </section>
  );
}
