import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching, foldGutter, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Annotation, Transaction } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { type ReactNode, useEffect, useRef } from 'react';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { describeProblem, InputError, type Path } from '../../../grammar/problem.ts';
import { readDocument } from '../../../grammar/read.ts';
import { documentText } from '../../../grammar/write.ts';
import type { EditorState } from '../../model/workspace/editor.ts';
import type { Workspace } from '../../model/workspace/workspace.ts';
import { Banner, Button } from '../../widgets/controls/index.ts';
import { useEditor, useWorkspace } from '../shared/hooks.ts';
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

function markProblems(view: EditorView, { document, editor }: Workspace): void {
  const { doc } = view.state;
  const problems = (editor.getState().unreadText?.problems ?? document.checked.problems).slice(0, MOST_MARKED);
  const find = problems.length ? pathFinder(doc.toString()) : undefined;
  const diagnostics = problems.map((problem): Diagnostic => {
    const { from, to } = (problem.path && find?.(problem.path)) || doc.line(Math.min(problem.line ?? 1, doc.lines));
    return { from, to, severity: 'error', message: describeProblem(problem) };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

function showDocument(view: EditorView, workspace: Workspace): void {
  view.dispatch({
    changes: changedPart(view.state.doc.toString(), documentText(workspace.document.project.document)),
    annotations: [fromStudio.of(true), Transaction.addToHistory.of(false)],
  });
  markProblems(view, workspace);
}

function goTo(view: EditorView, path: Path): void {
  const anchor = pathFinder(view.state.doc.toString())(path)?.from ?? 0;
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 40 }) });
}

function selectedPath({ rule, selection }: EditorState): Path {
  if (rule === null) return ['design', ...(selection?.indexes.slice(0, 1) ?? [])];
  return ['rules', rule, ...(selection ? [selection.side, selection.indexes[0]] : [])];
}

/** Keeps an editor and the open grammar in step. Returns the editor and how to stop. */
function connect(parent: HTMLElement, workspace: Workspace): [EditorView, () => void] {
  const { document, editor } = workspace;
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
      editor.setState({ unreadText: null });
      if (JSON.stringify(read) !== JSON.stringify(document.project.document))
        document.edit((project) => Object.assign(project, { document: read }), 'text');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      editor.setState({ unreadText: { text, problems: error.problems } });
    }
    markProblems(view, workspace);
  }

  const view = new EditorView({
    parent,
    doc: editor.getState().unreadText?.text ?? documentText(document.project.document),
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
  markProblems(view, workspace);
  const path = editor.getState().revealed;
  const isFault = document.checked.problems.some((problem) => String(problem.path) === String(path));
  goTo(view, isFault ? path : selectedPath(editor.getState()));

  const stops = [
    document.subscribe(({ project }, before) => {
      if (project.document === before.project.document || project.document === typed) return;
      typed = undefined;
      showDocument(view, workspace);
    }),
    editor.subscribe(({ rule, selection }, before) => {
      if (!view.hasFocus && (rule !== before.rule || selection !== before.selection))
        goTo(view, selectedPath(editor.getState()));
    }),
    editor.subscribe(({ revealed }, before) => {
      if (revealed === before.revealed) return;
      goTo(view, revealed);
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
  const workspace = useWorkspace();
  const unread = useEditor((state) => state.unreadText);

  useEffect(() => {
    const [editor, disconnect] = connect(parent.current as HTMLDivElement, workspace);
    view.current = editor;
    return disconnect;
  }, [workspace]);

  function revert(): void {
    workspace.editor.setState({ unreadText: null });
    if (view.current) showDocument(view.current, workspace);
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
