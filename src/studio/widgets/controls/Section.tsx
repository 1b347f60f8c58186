import { ChevronRight } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import './Section.css';

interface SectionProps {
  title: string;
  /** Quiet text after the title, which tells what a closed section holds. */
  summary?: ReactNode;
  /** Icon buttons at the right of the title. */
  actions?: ReactNode;
  defaultOpen?: boolean;
  /** It opens whenever this changes to something truthy. */
  openOn?: unknown;
  children: ReactNode;
}

/** Of a body that shows fewer pixels than this, nothing can be read. */
const GLIMPSE = 24;

/** A titled part of a side panel that folds away. Its role is `region`, named by the title. */
export function Section({ title, summary, actions, defaultOpen = true, openOn, children }: SectionProps): ReactNode {
  const [open, setOpen] = useState(defaultOpen || Boolean(openOn));
  const [seen, setSeen] = useState(openOn);
  if (seen !== openOn) {
    setSeen(openOn);
    if (openOn) setOpen(true);
  }
  const body = useRef<HTMLDivElement>(null);

  /** Where only the title is in sight, a click asks for the rest. */
  function toggle(): void {
    const foot = body.current?.closest('.scroll')?.getBoundingClientRect().bottom ?? Infinity;
    if (body.current && body.current.getBoundingClientRect().top > foot - GLIMPSE) reveal();
    else {
      setOpen(!open);
      if (!open) requestAnimationFrame(reveal);
    }
  }

  function reveal(): void {
    body.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <section className="section" aria-label={title}>
      <div className="section-head">
        <h2>
          <button type="button" aria-expanded={open} aria-label={`${title} section`} onClick={toggle}>
            <ChevronRight aria-hidden />
            {title}
          </button>
          <span className="section-summary truncate">{summary}</span>
        </h2>
        {open && actions}
      </div>
      {open && (
        <div ref={body} className="section-body stack">
          {children}
        </div>
      )}
    </section>
  );
}
