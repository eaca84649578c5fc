export { describeKripke as describe } from "../language/kripke/describe";
