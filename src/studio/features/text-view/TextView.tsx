import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, foldGutter, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Annotation, Transaction } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { type ReactNode, useEffect, useRef } from 'react';
import { create } from 'zustand';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { describeProblem, InputError, type Path, type Problem } from '../../../grammar/problem.ts';
import { readDocument } from '../../../grammar/read.ts';
import { documentText } from '../../../grammar/write.ts';
import { currentChecked } from '../../model/workspace/checked.ts';
import { editProject, useDocument } from '../../model/workspace/document.ts';
import { useEditor } from '../../model/workspace/editor.ts';
import { Banner, Button } from '../../widgets/controls/index.ts';
import { useRevealed } from '../shared/problems.ts';
import { changedPart, pathFinder } from './places.ts';
import './TextView.css';

const TYPING_PAUSE_MS = 250;
const MOST_MARKED = 100;
const fromStudio = Annotation.define<true>();

const EXTENSIONS = [
  lineNumbers(),
  foldGutter(),
  lintGutter(),
  history(),
  drawSelection(),
  highlightActiveLine(),
  indentOnInput(),
  bracketMatching(),
  search({ top: true }),
  json(),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: 'var(--text-muted)' },
      { tag: tags.string, color: 'var(--relation)' },
      { tag: [tags.number, tags.bool, tags.null], color: 'var(--free)' },
    ]),
  ),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Grammar as JSON', tabindex: '0' }),
];

/** Typed text that is no grammar yet. It outlasts the view, until the grammar is changed some other way. */
const useUnread = create<{ text: string; problems: Problem[] } | null>(() => null);
useDocument.subscribe(
  ({ project }, before) => project.document !== before.project.document && useUnread.setState(null, true),
);

const openDocument = (): GrammarDocument => useDocument.getState().project.document;

function markProblems(view: EditorView): void {
  const { doc } = view.state;
  const problems = (useUnread.getState()?.problems ?? currentChecked().problems).slice(0, MOST_MARKED);
  const find = problems.length ? pathFinder(doc.toString()) : undefined;
  const diagnostics = problems.map((problem): Diagnostic => {
    const { from, to } = (problem.path && find?.(problem.path)) || doc.line(Math.min(problem.line ?? 1, doc.lines));
    return { from, to, severity: 'error', message: describeProblem(problem) };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

function showDocument(view: EditorView): void {
  view.dispatch({
    changes: changedPart(view.state.doc.toString(), documentText(openDocument())),
    annotations: [fromStudio.of(true), Transaction.addToHistory.of(false)],
  });
  markProblems(view);
}

function goTo(view: EditorView, path: Path): void {
  const anchor = pathFinder(view.state.doc.toString())(path)?.from ?? 0;
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 40 }) });
}

function selectedPath(): Path {
  const { rule, selection } = useEditor.getState();
  if (rule === null) return ['design', ...(selection?.indexes.slice(0, 1) ?? [])];
  return ['rules', rule, ...(selection ? [selection.side, selection.indexes[0]] : [])];
}

/** Keeps an editor and the open grammar in step. Returns the editor and how to stop. */
function connect(parent: HTMLElement): [EditorView, () => void] {
  let pause: ReturnType<typeof setTimeout> | undefined;
  let typed: GrammarDocument | undefined;

  function take(): void {
    if (pause === undefined) return;
    clearTimeout(pause);
    pause = undefined;
    const text = view.state.doc.toString();
    try {
      const read = readDocument(text);
      typed = read;
      useUnread.setState(null, true);
      if (JSON.stringify(read) !== JSON.stringify(openDocument()))
        editProject((project) => Object.assign(project, { document: read }), 'text');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      useUnread.setState({ text, problems: error.problems }, true);
    }
    markProblems(view);
  }

  const view = new EditorView({
    parent,
    doc: useUnread.getState()?.text ?? documentText(openDocument()),
    extensions: [
      EXTENSIONS,
      keymap.of([{ key: 'Mod-s', run: () => Boolean(take()) }]),
      EditorView.domEventHandlers({ blur: () => queueMicrotask(take) }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (!docChanged || transactions.some((each) => each.annotation(fromStudio))) return;
        clearTimeout(pause);
        pause = setTimeout(take, TYPING_PAUSE_MS);
      }),
    ],
  });
  markProblems(view);
  const { path } = useRevealed.getState();
  const isFault = currentChecked().problems.some((problem) => String(problem.path) === String(path));
  goTo(view, isFault ? path : selectedPath());

  const stops = [
    useDocument.subscribe(({ project }, before) => {
      if (project.document === before.project.document || project.document === typed) return;
      typed = undefined;
      showDocument(view);
    }),
    useEditor.subscribe(({ rule, selection }, before) => {
      if (!view.hasFocus && (rule !== before.rule || selection !== before.selection)) goTo(view, selectedPath());
    }),
    useRevealed.subscribe(({ path }) => {
      goTo(view, path);
      view.focus();
    }),
  ];
  return [
    view,
    () => {
      take();
      for (const stop of stops) stop();
      view.destroy();
    },
  ];
}

export default function TextView(): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const unread = useUnread();

  useEffect(() => {
    const [editor, disconnect] = connect(parent.current as HTMLDivElement);
    view.current = editor;
    return disconnect;
  }, []);

  function revert(): void {
    useUnread.setState(null, true);
    if (view.current) showDocument(view.current);
  }

  return (
    <section className="text-view" aria-label="Text view">
      <div ref={parent} className="text-view-editor" />
      {unread && (
        <Banner tone="warning" actions={<Button onClick={revert}>Revert</Button>}>
          Not applied yet. {describeProblem(unread.problems[0])}
        </Banner>
      )}
    </section>
  );
}
