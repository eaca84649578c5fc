export { describeKripke as describe } from "../../languages/kripke/describe";
