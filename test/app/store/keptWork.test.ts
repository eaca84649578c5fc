import { afterEach, beforeEach, expect, test, vi } from "vitest";

const RELEASED_KEY = 'munu.answer.["Week 3","1",2,"states"]';
const PLACE = { title: "Week 3", seed: "1", number: 2, kind: "states", fingerprint: "abc" };
const LESSON = { name: "a.lesson", text: "munu lesson 1\n# Lamps\n## One" };

let storage, isFull, persist;

function area() {
  const entries = Object.create({
    getItem: (key) => entries[key] ?? null,
    setItem(key, value) {
      if (isFull) throw new Error("full");
      entries[key] = value;
    },
    removeItem: (key) => delete entries[key],
  });
  return entries;
}

/** The store as a new tab finds it. */
async function load(session = area()) {
  vi.resetModules();
  vi.stubGlobal("sessionStorage", session);
  return {
    ...(await import("../../../src/app/store/savedAnswers")),
    ...(await import("../../../src/app/store/guide")),
    ...(await import("../../../src/app/store/progress")),
  };
}

beforeEach(() => {
  [storage, isFull, persist] = [area(), false, vi.fn(async () => true)];
  vi.stubGlobal("localStorage", storage);
  vi.stubGlobal("navigator", { storage: { persist } });
  vi.stubGlobal("location", { hash: "" });
  vi.stubGlobal("window", {});
});
afterEach(() => vi.unstubAllGlobals());

test("an answer of the first release goes to the first question that claims it", async () => {
  storage[RELEASED_KEY] = "{s1}";
  (await load()).claimAnswer(PLACE);
  const store = await load();
  store.claimAnswer({ ...PLACE, fingerprint: "other" });
  expect(store.savedAnswers()).toEqual([{ ...PLACE, text: "{s1}" }]);
});

test("with full storage it is found, and stays where it was", async () => {
  [storage[RELEASED_KEY], isFull] = ["{s1}", true];
  const store = await load();
  store.claimAnswer(PLACE);
  expect([store.readAnswer(PLACE), storage[RELEASED_KEY]]).toEqual(["{s1}", "{s1}"]);
});

test("a refused answer is held, and written once there is room", async () => {
  const store = await load();
  isFull = true;
  store.saveAnswer(PLACE, "{s1}");
  expect([store.readAnswer(PLACE), store.useSavedAnswers.getState().refused.size]).toEqual(["{s1}", 1]);
  isFull = false;
  store.catchUpOnAnswers();
  expect(store.useSavedAnswers.getState().refused.size).toBe(0);
  expect((await load()).readAnswer(PLACE)).toBe("{s1}");
});

test("an archive fills blanks and replaces nothing, and damaged entries are passed over", async () => {
  Object.assign(storage, { "munu.answer.[": "x", "munu.answer.[1]": "x" });
  const store = await load();
  store.saveAnswer(PLACE, "mine");
  expect(store.restoreAnswers([2, 3].map((number) => ({ ...PLACE, number, text: "theirs" })))).toBe(1);
  expect(store.savedAnswers().map(({ text }) => text)).toEqual(["mine", "theirs"]);
});

test("persistent storage is asked for once, when there is work to keep", async () => {
  const store = await load();
  expect(persist).not.toHaveBeenCalled();
  for (const text of ["a", "b"]) store.saveAnswer(PLACE, text);
  expect(persist).toHaveBeenCalledOnce();
});

test("a tab keeps its own lesson, a new tab has the last one, and a link has none", async () => {
  const session = area();
  (await load(session)).startGuide(LESSON, 2);
  const other = await load();
  expect(other.useGuide.getState()).toMatchObject({ source: LESSON, page: 2 });
  other.turnTo(4);
  expect((await load(session)).useGuide.getState().page).toBe(2);
  vi.stubGlobal("location", { hash: "#v1.x" });
  const linked = await load();
  expect(linked.useGuide.getState().source).toBeNull();
  linked.startGuide({ ...LESSON, name: "a (1).lesson" });
  expect(linked.useGuide.getState().page).toBe(4);
});

test("progress of version 1 is read, and that of a newer Munu is left alone", async () => {
  const key = "munu.progress.lesson.Lamps";
  storage[key] = '{"version":1,"page":3,"predictions":{"q":["s1"],"damaged":7},"isFinished":true}';
  const store = await load();
  expect(store.progressOf(LESSON)).toEqual({
    page: 3,
    predictions: { q: ["s1"] },
    isFinished: true,
    student: "",
  });
  storage[key] = '{"version":2}';
  store.recordProgress(LESSON, { page: 1 });
  expect([store.progressOf(LESSON).page, storage[key]]).toEqual([1, '{"version":2}']);
});
