import type { Recorded } from "../../../../../engine";
import type { LtlStep } from "../../../ltl/ltlTypes";

export type Step = Recorded<LtlStep>;
