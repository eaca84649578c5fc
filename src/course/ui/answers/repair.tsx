import type { RepairTask } from "../../questions/repair";
import type { AnswerView } from "../answerView";

export const view: AnswerView<RepairTask> = { documentOf: (task) => task.document };
