export { describePres as describe } from "../language/describe";
