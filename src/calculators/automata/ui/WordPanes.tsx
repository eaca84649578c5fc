import { CopyPlus, Repeat, Trash2 } from "lucide-react";
import { type JSX, useCallback, useEffect } from "react";
import { useQuestion } from "../../../app/calculator/useQuestion";
import type { Pulled } from "../../../app/connection/usePulled";
import { FailureNotice } from "../../../app/shell/Working";
import type { AutomatonRequest, Drawn, SubjectSummary, WordReading } from "../labTypes";
import type { NamedWord } from "../language/ltl/read";
import { checkingWorker } from "../../../app/connection/workers";
import { lightSpan } from "../../../app/editor/editorLink";
import { Button } from "../../../app/shell/Button";
import { Pane } from "../../../app/shell/Pane";
import { Split, SplitHandle, SplitPart } from "../../../app/shell/Split";
import { isIndex, useShownPlace } from "../../../app/store/shown";
import { type TimelineRow, TimelineView } from "../../../app/views/timeline/TimelineView";
import { AutomatonPane } from "./AutomatonPane";
import { doubled, letterAt, toggled, unrolledFor, without } from "./wordText";

const BLANK: NamedWord = { items: [[]], loopStart: 0 };
const MAX_ATOMS = 100;

interface WordPanesProps {
  readonly request: AutomatonRequest;
  readonly subject: SubjectSummary;
  readonly drawn: Pulled<Drawn>;
  readonly imported: boolean;
  /** Without one, a word that the subject accepts is shown. */
  readonly word: NamedWord | null;
  readonly onEdit: (word: NamedWord) => void;
}

/** A lasso word that can be edited, the truth of each subformula along it, and the automaton's run on it. */
export function WordPanes({
  request,
  subject,
  drawn,
  imported,
  onEdit,
  ...given
}: WordPanesProps): JSX.Element {
  const word = given.word ?? (subject.model.kind === "found" ? subject.model.word : BLANK);
  const pulled = useQuestion(
    useCallback(() => checkingWorker.call(({ automata }) => automata.read(request, word)), [request, word]),
  );
  const reading = pulled.value;
  const [wanted, setPosition] = useShownPlace("position", 0, isIndex);
  useEffect(() => () => lightSpan(null), []);
  const { length, loopStart } = reading ?? { length: word.items.length, loopStart: word.loopStart };
  const position = Math.min(wanted, length - 1);
  const editable = (at: number): NamedWord => unrolledFor(word, { length, loopStart }, at);

  const picture = drawn.current && drawn.value?.kind === "drawn" ? drawn.value.picture : null;
  const run = pulled.current ? reading?.run : null;
  const taken = run?.edges.map((edge) => picture?.edges.at(edge)) ?? [];
  const stateAt = (at: number): number | undefined =>
    taken[at]?.source ??
    taken[at - 1]?.target ??
    (at === 0 && run ? picture?.states.findIndex(({ initial }) => initial) : undefined);
  const positions = [...Array(length).keys()];
  const atomRows = subject.atoms.slice(0, MAX_ATOMS).map((atom): TimelineRow => ({
    label: atom,
    values: positions.map((at) => letterAt(word, at).includes(atom)),
    onToggle: (at) => onEdit(toggled(editable(at), at, atom)),
  }));
  const rows: TimelineRow[] = [
    ...atomRows,
    ...(reading?.rows ?? []).map((row, index) => ({ ...row, startsGroup: index === 0 })),
    {
      label: "state of the run",
      startsGroup: true,
      values: positions.map((at) =>
        (stateAt(at) ?? -1) < 0 ? null : `${stateAt(at)}${run?.stuck && at === taken.length ? " ✗" : ""}`,
      ),
    },
    ...(picture?.marks.length === 0
      ? []
      : [
          {
            label: "marks met",
            values: positions.map((at) =>
              taken[at]?.marks.length ? `{${taken[at].marks.join(",")}}` : null,
            ),
          },
        ]),
  ];

  const tools = (
    <>
      <Button
        variant="quiet"
        icon={CopyPlus}
        title={`Repeat letter ${position} after itself`}
        onClick={() => onEdit(doubled(editable(position), position))}
      >
        Add letter
      </Button>
      <Button
        variant="quiet"
        icon={Trash2}
        title={`Remove letter ${position}`}
        disabled={length === 1}
        onClick={() => onEdit(without(editable(position), position))}
      >
        Remove
      </Button>
      <Button
        variant="quiet"
        icon={Repeat}
        title={`Start the loop at letter ${position}`}
        disabled={position === loopStart}
        onClick={() => onEdit({ items: positions.map((at) => letterAt(word, at)), loopStart: position })}
      >
        Loop from here
      </Button>
    </>
  );
  return (
    <Split orientation="vertical" className="grow">
      <SplitPart minSize={100} defaultSize="50%">
        <Pane
          label="Word"
          title={reading ? <Outcome reading={reading} imported={imported} /> : "Word"}
          aside={tools}
        >
          <FailureNotice {...pulled} />
          <TimelineView
            label="Truth at each position"
            {...{ rows, length, loopStart, position }}
            onPosition={setPosition}
            onHoverRow={(row) => lightSpan(reading?.rows[(row ?? -1) - atomRows.length]?.span ?? null)}
          />
        </Pane>
      </SplitPart>
      <SplitHandle label="Resize the word" />
      <SplitPart minSize={100}>
        <AutomatonPane
          drawn={drawn}
          stateLook={(state) =>
            state === stateAt(position) ? { tone: "added", status: `at position ${position}` } : undefined
          }
          edgeLook={(edge) =>
            edge === run?.edges[position]
              ? { tone: "lit" }
              : run?.edges.includes(edge)
                ? { tone: "path" }
                : undefined
          }
          legend={[
            { sign: "solid", tone: "lit", text: `at position ${position}` },
            {
              sign: "solid",
              tone: "path",
              text: run?.stuck
                ? "a longest run, which gets stuck"
                : reading?.accepted
                  ? "an accepting run"
                  : "a run, which does not accept",
            },
          ]}
        />
      </SplitPart>
    </Split>
  );
}

function Outcome({
  reading: { accepted },
  imported,
}: {
  reading: WordReading;
  imported: boolean;
}): JSX.Element {
  if (accepted === null) return <span role="status">The word is too long for this automaton</span>;
  const [yes, no] = imported
    ? ["The word is accepted", "The word is rejected"]
    : ["The formula holds on this word", "The formula fails on this word"];
  return (
    <span role="status" data-verdict={accepted ? "holds" : "fails"}>
      {accepted ? yes : no}
    </span>
  );
}
