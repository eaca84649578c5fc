import type { RepairTask } from "../../../engine/services/course/kinds/repair";
import type { AnswerView } from "../answerView";

export const view: AnswerView<RepairTask> = { documentOf: (task) => task.document };
