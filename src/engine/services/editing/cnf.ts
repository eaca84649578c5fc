import { describeBoolean } from "../../languages/boolean/description";
import type { Describe } from "../../languages/editing/description";

export const describe: Describe = (text) => describeBoolean(text, "cnf");
