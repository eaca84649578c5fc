/** `#line` and line markers set `__LINE__` and `__FILE__`. Diagnostics keep to the text that the user sees. */
import { LineMap, type Span } from "../../base/source";
import type { Reporter } from "../reporter";
import type { SourceToken } from "./tokens";

export class LineMarkers {
  private lines: LineMap | undefined;
  private shift = 0;
  private file = '"<stdin>"';

  constructor(private readonly text: string) {}

  /** `operands` are a number, and perhaps a file's name and GCC's flags. */
  obey(directive: Span, operands: readonly SourceToken[], reporter: Reporter): void {
    if (!/^\d{1,9}( ".*"( [1-4])*)?$/.test(operands.map(({ text }) => text).join(" ")))
      reporter.fail("preprocessor", 'A line marker is written `#line 12` or `# 12 "file"`.', directive);
    this.shift = Number(operands[0].text) - this.lineOf(directive.end) - 1;
    this.file = operands.at(1)?.text ?? this.file;
  }

  builtIn(name: string, offset: number): Pick<SourceToken, "kind" | "text"> {
    if (name === "__FILE__") return { kind: "symbol", text: this.file };
    return { kind: "number", text: String(this.lineOf(offset) + this.shift) };
  }

  private lineOf(offset: number): number {
    return (this.lines ??= new LineMap(this.text)).positionOf(offset).line;
  }
}
