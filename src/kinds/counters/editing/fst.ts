export { describeFast as describe } from "../language/describe";
