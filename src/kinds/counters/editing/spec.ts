export { describeMist as describe } from "../language/describe";
