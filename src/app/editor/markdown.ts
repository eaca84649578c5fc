/** Monaco reads messages as Markdown, and they quote the user's text, which must stay text. */
import type { Fact } from "../../engine";

function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}

/** A sentence from the engine: only what stands between backticks is marked up, as code. */
export function proseMarkdown(sentence: string): string {
  const parts = sentence.replace(/\s+/g, " ").split(/`([^`]+)`/);
  return parts.map((part, index) => (index % 2 ? `\`${part}\`` : escapeMarkdown(part))).join("");
}

export function factMarkdown(fact: Fact, language: string): string {
  if (!("code" in fact))
    return (fact.label ? `**${escapeMarkdown(fact.label)}**\u2002` : "") + proseMarkdown(fact.text);
  const longestRun = (fact.code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${fact.code}\n${fence}`;
}

/** For the places where Monaco shows plain text. */
export function withQuotes(sentence: string): string {
  return sentence.replace(/`([^`]*)`/g, "“$1”");
}
