import { useCallback, useEffect, useState } from "react";
import type {
  CheckEvent,
  CheckReport,
  CounterSurvey,
  Finding,
  Progress,
  PropertyResult,
  TextDocument,
} from "../../../engine";
import { usePulled } from "../../connection/usePulled";
import { outlivingCrash, WorkerLost } from "../../connection/WorkerClient";
import { checkingWorker } from "../../connection/workers";
import { useSettledText } from "../../editor/useSettledText";

const STOPPED = "The check was stopped.";
const FIRST_SECONDS = 20;
export const LONGER_SECONDS = 60;

interface Checking {
  readonly results: Readonly<Record<number, PropertyResult | undefined>>;
  readonly findings: readonly Finding[];
  readonly progress: Progress | null;
  readonly isRunning: boolean;
  /** Why some verdicts are missing, where more time could give them. */
  readonly halted: string | null;
}

export interface Verdicts extends Checking {
  /** Of the newest text that has been read, which may have errors. */
  readonly latest: CounterSurvey | null;
  /** Of the newest text without errors. The results are about it. */
  readonly good: CounterSurvey | null;
  readonly checkLonger: () => void;
}

const STARTED: Checking = { results: {}, findings: [], progress: null, isRunning: true, halted: null };

export function stopWork(): void {
  void checkingWorker.interrupt(({ counters }) => counters.stop());
}

function heard(checking: Checking, event: CheckEvent): Checking {
  if (event.kind === "result")
    return { ...checking, results: { ...checking.results, [event.property]: event.result } };
  if (event.kind === "finding") return { ...checking, findings: [...checking.findings, event.finding] };
  return event.kind === "progress" ? { ...checking, progress: event.progress } : checking;
}

/** Reads and checks the document at once, and again whenever the typing pauses. */
export function useVerdicts({ name, text }: TextDocument, naturals: boolean): Verdicts {
  const settled = useSettledText(text);
  const latest = usePulled(
    useCallback(
      () =>
        checkingWorker.call(({ counters }) =>
          counters.survey({ document: { name, text: settled }, naturals }),
        ),
      [name, settled, naturals],
    ),
  ).value;
  const [request, setRequest] = useState<{ readonly survey: CounterSurvey; readonly seconds: number } | null>(
    null,
  );
  if (latest?.properties && latest !== request?.survey)
    setRequest({ survey: latest, seconds: FIRST_SECONDS });

  const [state, setState] = useState<{ readonly request: unknown; readonly checking: Checking } | null>(null);
  useEffect(() => {
    if (!request) return;
    let isWanted = true;
    const update = (change: (checking: Checking) => Checking): void => {
      if (isWanted)
        setState((old) => ({ request, checking: change(old?.request === request ? old.checking : STARTED) }));
    };
    const {
      survey: { document, naturals },
      seconds,
    } = request;
    const hear = (event: CheckEvent): void => update((checking) => heard(checking, event));
    const check = async (): Promise<CheckReport | null> => {
      if (!isWanted) return null;
      update(() => STARTED);
      return checkingWorker.call(({ counters }, listen) =>
        counters.check({ document, naturals }, seconds, listen(hear)),
      );
    };
    void outlivingCrash(check)
      .then(
        (report) => (!report ? STOPPED : report.limitReached ? `The limit of ${seconds} s ran out.` : null),
        (error: unknown) =>
          error instanceof WorkerLost && !error.crashed ? STOPPED : `The check failed: ${String(error)}`,
      )
      .then((halted) => update((checking) => ({ ...checking, isRunning: false, halted })));
    return () => {
      isWanted = false;
    };
  }, [request]);
  useEffect(() => () => void checkingWorker.call(({ counters }) => counters.leave()).catch(() => null), []);

  return {
    ...(state && state.request === request ? state.checking : { ...STARTED, isRunning: request !== null }),
    latest,
    good: request?.survey ?? null,
    checkLonger: () => setRequest(request && { ...request, seconds: LONGER_SECONDS }),
  };
}
