export { describeLtl as describe } from "../language/ltl/describe";
