import { type JSX, type ReactNode, useRef } from "react";
import { useStore } from "zustand";
import type { FormulaNode } from "../../../stepper/stepperTypes";
import type { Span } from "../../../../../engine";
import { useRevealCurrent } from "../../../../../app/player/useRevealCurrent";
import { MathText } from "../../../../../app/shell/MathText";
import { formatCount } from "../../../../../app/shell/notation";
import { VerdictIcon } from "../../../../../app/checking/VerdictIcon";
import { type Detail, lassoOf, oppositeOf } from "./details";
import type { Outline } from "./pulls";
import { Rounds } from "./Rounds";
import { type Call, indexOf, isLeast, judgedNoun } from "./runIndex";

interface FormulaTreeProps {
  readonly outline: Outline;
  /** The outline is of a run that has been replaced. It stays in sight, but a click on it would be lost. */
  readonly superseded: boolean;
  /** Hears of the subformula under the pointer. */
  readonly onPoint: (span: Span | null) => void;
  readonly onOpen: (detail: Detail) => void;
}

/** Deeper nodes are indented no further, so that their text keeps some room. */
const MAX_INDENTS = 8;

/** The formula with its rewritings, equations and iterates. Each part leads to its step. */
export function FormulaTree({ outline, superseded, onPoint, onOpen }: FormulaTreeProps): JSX.Element {
  const { playback, trees } = outline;
  const { recording, position } = useStore(playback.store);
  const index = indexOf(recording);
  const root = useRef<HTMLDivElement>(null);
  useRevealCurrent(root, recording.steps[position], ".rounds");

  const onSeek = (target: number): void => playback.seek(target);
  const leadTo = (step?: { index: number }): JSX.IntrinsicElements["button"] => ({
    type: "button",
    className: "tree-row",
    disabled: !step,
    "aria-current": step?.index === position ? "step" : undefined,
    onClick: () => step && onSeek(step.index),
  });
  const offer = (detail: Detail | null, label: string, hint: string): ReactNode =>
    detail && (
      <button type="button" className="tree-link" title={hint} onClick={() => onOpen(detail)}>
        <MathText>{label}</MathText>
      </button>
    );
  const rounds = (call: Call, node?: FormulaNode): JSX.Element => (
    <Rounds {...{ call, node, position, onSeek }}>
      {offer(
        oppositeOf(call),
        `Why ${isLeast(call) ? "μ" : "ν"}?`,
        `Iterate the same equation from ${isLeast(call) ? "everything" : "nothing"} instead`,
      )}
      {offer(lassoOf(call), "Build a lasso", "Find a path that stays in these states for ever")}
    </Rounds>
  );
  const loneCall = (call: Call | undefined): ReactNode =>
    call && (
      <li>
        <button {...leadTo(call.iterates.at(-1))} aria-current={undefined}>
          <span>{call.start.heading.title}</span>
        </button>
        {rounds(call)}
      </li>
    );
  const branch = (node: FormulaNode, depth: number, key: number): JSX.Element => {
    const step = index.subformulas.at(node.order);
    const call = node.repeated ? undefined : index.callsByOrder.get(node.order);
    return (
      <li key={key}>
        <button
          {...leadTo(step)}
          {...(node.repeated && { "aria-current": undefined })}
          title={node.text}
          onPointerEnter={() => onPoint(node.span ?? null)}
          onPointerLeave={() => onPoint(null)}
        >
          <span>
            {node.name && (
              <b>
                <MathText>{`${node.name} `}</MathText>
              </b>
            )}
            <MathText>{node.label}</MathText>
          </span>
          <small>{step && <MathText>{formatCount(step.sets.current.count, 6)}</MathText>}</small>
        </button>
        {node.rewriting && (
          <p className="tree-note">
            <MathText>{`≡ ${node.rewriting}`}</MathText>
          </p>
        )}
        {call && rounds(call, node)}
        {node.children.length + node.omitted > 0 && (
          <ul data-indented={depth < MAX_INDENTS}>
            {node.children.map((child, at) => branch(child, depth + 1, at))}
            {node.omitted > 0 && <li className="tree-note">and {formatCount(node.omitted)} more</li>}
          </ul>
        )}
      </li>
    );
  };

  const { verdict } = index;
  return (
    <div className="formula-tree" ref={root} inert={superseded}>
      {outline.alternationDepth !== undefined && (
        <p
          className="tree-note"
          title="The longest chain of nested fixpoints, μ and ν by turns, in which each reads the variable of the one before"
        >
          Alternation depth {outline.alternationDepth}
        </p>
      )}
      <ul>
        {trees.map((tree, at) => branch(tree, 0, at))}
        {loneCall(index.callsByOrder.get((trees.at(-1)?.order ?? -1) + 1))}
        {loneCall(index.fair)}
        {verdict && (
          <li>
            <button {...leadTo(verdict)}>
              <strong>{`In every ${judgedNoun(verdict)}? ${verdict.holds ? "Yes" : "No"}`}</strong>
              <VerdictIcon kind={verdict.holds ? "holds" : "fails"} />
            </button>
          </li>
        )}
      </ul>
    </div>
  );
}
