export { describeMist as describe } from "../../languages/counters/describe";
