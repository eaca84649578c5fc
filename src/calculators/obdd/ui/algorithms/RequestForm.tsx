import { type JSX, useId } from "react";
import type { AlgorithmRequest } from "../../types";
import type { Connective } from "../../../../engine";
import { Tabs } from "../../../../app/shell/Tabs";
import type { ObddContext } from "../obddContext";

export type Algorithm = AlgorithmRequest["algorithm"];

export const ALGORITHMS: readonly { value: Algorithm; label: string; hint: string }[] = [
  { value: "reduce", label: "Reduce", hint: "From the decision tree to the OBDD" },
  { value: "apply", label: "Apply", hint: "Combine two OBDDs by a connective" },
  { value: "ite", label: "If-then-else", hint: "One operation for all connectives" },
  { value: "restrict", label: "Restrict", hint: "Fix the value of a variable" },
  { value: "exists", label: "∃", hint: "Existential quantification" },
  { value: "forall", label: "∀", hint: "Universal quantification" },
  { value: "count", label: "Count", hint: "Count the models, bottom up" },
  {
    value: "equivalence",
    label: "Equivalence",
    hint: "Equal roots, or values that tell two functions apart",
  },
];
const CONNECTIVES: readonly Connective[] = ["∧", "∨", "⊕", "→", "↔"];

/** What the user has typed or chosen. The rest follows the document. */
export interface Choices {
  readonly algorithm: Algorithm;
  readonly operands?: Readonly<Partial<Record<Algorithm, readonly string[]>>>;
  readonly connective?: Connective;
  readonly variable?: string;
  readonly variables?: string;
  readonly value?: boolean;
}

function middleOf(order: readonly string[]): string {
  return order[(order.length - 1) >> 1] ?? "";
}

export function requestOf(choices: Choices, { catalogue, selection }: ObddContext): AlgorithmRequest {
  const { algorithm } = choices;
  const { left, connective, right } = catalogue.operands;
  const { order, shown } = selection;
  const other =
    shown[1] ??
    catalogue.functions.find(({ name }) => name !== shown[0])?.name ??
    (left === shown[0] ? right : left);
  const operands = (...usual: string[]): readonly string[] => choices.operands?.[algorithm] ?? usual;
  switch (algorithm) {
    case "reduce":
    case "count":
      return { algorithm, operands: operands(shown[0]) };
    case "equivalence":
      return { algorithm, operands: operands(shown[0], other) };
    case "apply":
      return { algorithm, operands: operands(left, right), connective: choices.connective ?? connective };
    case "ite":
      return { algorithm, operands: operands(left, right, order.findLast((name) => name !== right) ?? "0") };
    case "restrict": {
      const variable = order.find((name) => name === choices.variable) ?? middleOf(order);
      return { algorithm, operands: operands(shown[0]), variable, value: choices.value ?? true };
    }
    case "exists":
    case "forall":
      return {
        algorithm,
        operands: operands(shown[0]),
        variables: (choices.variables ?? middleOf(order)).match(/[^\s,]+/g) ?? [],
      };
  }
}

interface RequestFormProps {
  readonly context: ObddContext;
  readonly choices: Choices;
  readonly request: AlgorithmRequest;
  readonly onChange: (choices: Choices) => void;
}

export function RequestForm({ context, choices, request, onChange }: RequestFormProps): JSX.Element {
  const names = useId();
  const change = (part: Partial<Choices>): void => onChange({ ...choices, ...part });
  const { order } = context.selection;
  return (
    <div className="toolbar algorithm-form">
      <select
        className="field"
        aria-label="Algorithm"
        value={choices.algorithm}
        onChange={({ target }) => change({ algorithm: target.value as Algorithm })}
      >
        {ALGORITHMS.map(({ value, label, hint }) => (
          <option key={value} value={value} title={hint}>
            {label}
          </option>
        ))}
      </select>
      {"variables" in request && (
        <input
          className="field"
          size={8}
          aria-label="Quantified variables"
          spellCheck={false}
          value={choices.variables ?? middleOf(order)}
          onChange={({ target }) => change({ variables: target.value })}
        />
      )}
      {request.operands.map((text, at) => (
        <label key={at}>
          <span className="math">{"fgh"[at]} =</span>
          <input
            className="field"
            aria-label={`Operand ${"fgh"[at]}`}
            list={names}
            spellCheck={false}
            value={text}
            onChange={({ target }) =>
              change({
                operands: {
                  ...choices.operands,
                  [request.algorithm]: request.operands.with(at, target.value),
                },
              })
            }
          />
        </label>
      ))}
      {request.algorithm === "apply" && (
        <Tabs
          label="Connective"
          tabs={CONNECTIVES.map((value) => ({ value, label: value }))}
          value={request.connective}
          onChange={(connective) => change({ connective })}
        />
      )}
      {request.algorithm === "restrict" && (
        <>
          <select
            className="field"
            aria-label="Restricted variable"
            value={request.variable}
            onChange={({ target }) => change({ variable: target.value })}
          >
            {order.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
          <Tabs
            label="Value"
            tabs={["0", "1"].map((value) => ({ value, label: `:= ${value}` }))}
            value={request.value ? "1" : "0"}
            onChange={(value) => change({ value: value === "1" })}
          />
        </>
      )}
      <datalist id={names}>
        {context.catalogue.functions.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </div>
  );
}
