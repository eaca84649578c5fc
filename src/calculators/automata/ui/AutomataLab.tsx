import { type JSX, useCallback, useEffect, useMemo } from "react";
import { NothingToShow, ReadingPanel } from "../../../app/calculator/ReadingPanel";
import { useQuestion } from "../../../app/calculator/useQuestion";
import { hasErrors, useReading } from "../../../app/calculator/useReading";
import type { TextDocument } from "../../../engine";
import type { AutomatonRequest, Outline } from "../labTypes";
import type { NamedWord } from "../language/ltl/read";
import { checkingWorker } from "../../../app/connection/workers";
import { annotate } from "../../../app/editor/editorLink";
import { LabBar } from "../../../app/shell/LabBar";
import { LabLayout } from "../../../app/shell/LabLayout";
import { Tabs } from "../../../app/shell/Tabs";
import { isOneOf, useShown } from "../../../app/store/shown";
import type { LabProps } from "../../../app/labs/lab";
import "./automata.css";
import { AutomatonPane } from "./AutomatonPane";
import { ComparePanes } from "./ComparePanes";
import { FormulaList, statusOf } from "./FormulaList";
import { DEFAULT_SETTINGS, SettingsBar, UNREDUCED } from "./SettingsBar";
import { StepPanes } from "./StepPanes";
import { useChosen } from "./useChosen";
import { useWord } from "./useWord";
import { WordPanes } from "./WordPanes";

const VIEWS = [
  { value: "automaton", label: "Automaton", hint: "The finished automaton" },
  { value: "steps", label: "Steps", hint: "Watch it being built and reduced" },
  { value: "word", label: "Word", hint: "Try it on a word" },
  { value: "compare", label: "Compare", hint: "Implication and equivalence" },
] as const;

type View = (typeof VIEWS)[number]["value"];

const read = (document: TextDocument): Promise<Outline> =>
  checkingWorker.call(({ automata }) => automata.outline(document));

export function AutomataLab({ document }: LabProps): JSX.Element {
  const imported = document.name.toLowerCase().endsWith(".hoa");
  const readings = useReading(document, read, (outline) => !hasErrors(outline));
  const { latest, good, stale } = readings;
  const [chosen, choose] = useChosen(good);
  const [view, setView] = useShown<View>("view", "automaton", isOneOf(VIEWS));
  const [settings, setSettings] = useShown(
    "settings",
    imported ? { ...DEFAULT_SETTINGS, ...UNREDUCED } : DEFAULT_SETTINGS,
  );
  const words = useWord(good, document.text, !imported);
  const subject = good?.subjects.at(chosen);
  const outlined = subject && good?.document;
  const request = useMemo(
    (): AutomatonRequest | null => (outlined ? { document: outlined, index: chosen, settings } : null),
    [outlined, chosen, settings],
  );
  const drawn = useQuestion(
    useCallback(
      async () => request && checkingWorker.call(({ automata }) => automata.draw(request)),
      [request],
    ),
  );
  const overBudget =
    !stale && drawn.current && drawn.value?.kind === "over-budget" ? drawn.value.diagnostic : null;

  useEffect(() => {
    if (!latest) return;
    const marks = latest.subjects.map((each, index) => ({
      span: each.span,
      ...statusOf(each),
      onChoose: () => choose(index),
    }));
    annotate({
      text: latest.document.text,
      marks: stale ? null : marks,
      diagnostics: overBudget ? [overBudget] : [],
    });
  }, [latest, stale, overBudget, choose]);
  useEffect(() => () => annotate(null), []);

  const openWord = (word: NamedWord): void => {
    words.show(word);
    setView("word");
  };
  const panel = (
    <ReadingPanel label={imported ? "Automata" : "Formulas"} readings={readings}>
      {good && (
        <FormulaList
          {...{ subjects: good.subjects, chosen, stale }}
          onChoose={choose}
          onOpenWord={openWord}
        />
      )}
    </ReadingPanel>
  );
  if (!good || !subject || !request) {
    return (
      <LabLayout panel={panel}>
        <NothingToShow readings={readings}>
          {imported ? "Paste an automaton in HOA format." : "Type a formula, such as G (p -> F q)."}
        </NothingToShow>
      </LabLayout>
    );
  }
  return (
    <LabLayout panel={panel}>
      <LabBar subject={subject.label} stale={stale}>
        <Tabs label="View" tabs={imported ? VIEWS.slice(0, -1) : VIEWS} value={view} onChange={setView} />
      </LabBar>
      {view !== "compare" && <SettingsBar {...{ request, imported }} onChange={setSettings} />}
      <div className="grow column" data-stale={stale}>
        {view === "automaton" && <AutomatonPane drawn={drawn} />}
        {view === "steps" && <StepPanes request={request} />}
        {view === "word" && (
          <WordPanes {...{ request, subject, drawn, imported }} word={words.word} onEdit={words.edit} />
        )}
        {view === "compare" && <ComparePanes outline={good} first={chosen} onOpenWord={openWord} />}
      </div>
    </LabLayout>
  );
}
