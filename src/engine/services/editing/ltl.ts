export { describeLtl as describe } from "../../languages/ltl/describe";
