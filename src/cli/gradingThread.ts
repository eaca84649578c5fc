// Judges answers apart from the command, which can then end one that never ends or eats all memory.
import { parentPort } from "node:worker_threads";
import { type Asked, createCourseServices } from "../course/api";

const services = createCourseServices();

parentPort?.on("message", ([asked, answer, seconds]: [Asked, string, number]) => {
  parentPort?.postMessage(services.judge(asked, answer, seconds));
});
parentPort?.postMessage("ready");
