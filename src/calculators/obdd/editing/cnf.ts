import { describeBoolean } from "../language/description";
import type { Describe } from "../../../engine/syntax/editing/description";

export const describe: Describe = (text) => describeBoolean(text, "cnf");
