export { describeFast as describe } from "../../languages/counters/describe";
