import type { Describe } from "../../languages/editing/description";
import { compileSmv } from "../../languages/smv/compile";

export const describe: Describe = (text) => ({ diagnostics: compileSmv(text).diagnostics });
