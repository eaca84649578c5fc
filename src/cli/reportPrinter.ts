import type { CheckEvent, CheckReport, Finding, LineMap, PropertyResult, PropertySummary } from "../engine";
import { diagnosticText } from "./diagnosticText";
import { printError, printResult, showProgress, wipeProgress } from "./output";
import { type Cost, reportJson } from "./reportJson";
import { resultText } from "./resultText";
import { statsText } from "./statsText";

/**
 * Prints the check of one file. Plain verdicts come as soon as those before them are known, so a
 * long check that is interrupted has still said what it found.
 */
export class ReportPrinter {
  private properties: readonly PropertySummary[] = [];
  private readonly results = new Map<number, PropertyResult>();
  private readonly printedDiagnostics = new Set<string>();
  private printedResults = 0;
  private printedTraces = 0;

  constructor(
    private readonly file: string,
    private readonly lines: LineMap,
    private readonly format: "plain" | "table" | "json",
    /** A verdict then waits for its steps, which come with the report. */
    private readonly hasSteps = false,
  ) {}

  hear(event: CheckEvent): void {
    switch (event.kind) {
      case "accepted":
        this.properties = event.properties;
        return this.printDiagnostics(event.diagnostics);
      case "finding":
        return this.printDiagnostics([event.finding]);
      case "result":
        this.results.set(event.property, event.result);
        return this.hasSteps ? undefined : this.printReadyResults();
      case "progress":
        return showProgress(event.progress);
    }
  }

  finish(report: CheckReport, cost?: Cost): void {
    wipeProgress();
    this.printDiagnostics(report.diagnostics);
    if (this.format === "json") return printResult(reportJson(this.file, this.lines, report, cost));
    this.properties = report.properties;
    report.properties.forEach((property, index) => this.results.set(index, property));
    this.printReadyResults();
    if (report.diagnostics.some((diagnostic) => diagnostic.severity === "error")) return;
    if (report.properties.length === 0 && !report.limitReached)
      printError(`${this.file}: note: the model has no property to check\n`);
    if (cost) printResult(statsText(report, cost));
  }

  private printDiagnostics(findings: readonly Finding[]): void {
    for (const finding of findings) {
      const text = diagnosticText(this.file, this.lines, finding);
      if (!this.printedDiagnostics.has(text)) printError(text);
      this.printedDiagnostics.add(text);
    }
  }

  private printReadyResults(): void {
    if (this.format === "json") return;
    for (let result; (result = this.results.get(this.printedResults)); this.printedResults++) {
      if (result.trace) this.printedTraces++;
      printResult(
        resultText(this.properties[this.printedResults], result, this.printedTraces, this.format === "table"),
      );
    }
  }
}
