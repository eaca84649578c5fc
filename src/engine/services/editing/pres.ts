export { describePres as describe } from "../../languages/arithmetic/describe";
