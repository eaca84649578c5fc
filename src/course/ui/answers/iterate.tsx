import type { MarkingTask } from "../../marking";
import type { AnswerView } from "../answerView";
import { Marking } from "../Marking";

export const view: AnswerView<MarkingTask> = { Stage: Marking };
