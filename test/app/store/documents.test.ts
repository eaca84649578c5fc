import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { examples } from "../../../src/app/store/gallery";

let storage;

/** The store as a page finds it after a reload. */
function load() {
  vi.resetModules();
  return import("../../../src/app/store/documents");
}

beforeEach(() => {
  storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => (storage[key] = value),
  });
  vi.stubGlobal("localStorage", storage);
});
afterEach(() => vi.unstubAllGlobals());

test("every example has a title and a line on what to look for", () => {
  expect(examples.length).toBeGreaterThan(0);
  expect(examples.filter(({ title, name, hint }) => title === name || hint === "")).toEqual([]);
});

test("an edited example survives opening it again, and a reload", async () => {
  const store = await load();
  const example = examples.find(({ path }) => path === store.activeDocument().example);
  store.recordText("mine");
  store.openExample(example);
  expect(store.activeDocument().text).toBe(example.text);
  store.recordText("mine too");

  const reloaded = await load();
  expect(reloaded.activeDocument().text).toBe("mine too");
  expect(
    reloaded.useDocuments
      .getState()
      .documents.map(({ name, text }) => `${name}: ${text}`)
      .sort(),
  ).toEqual(["mutex-2.smv: mine too", "mutex.smv: mine"]);
});

test("two tabs that edit one document keep both texts", async () => {
  (await load()).recordText("first");
  const [left, right] = [await load(), await load()];
  left.recordText("left");
  right.recordText("right");
  right.recordText("right again");
  const { documents } = (await load()).useDocuments.getState();
  expect(documents.map(({ text }) => text).sort()).toEqual(["left", "right again"]);
});

test("a damaged entry is passed over and left alone", async () => {
  storage["munu.document.x"] = "{";
  storage["munu.active"] = "x";
  expect((await load()).activeDocument().name).toBe("mutex.smv");
  expect(storage["munu.document.x"]).toBe("{");
});

test("text that cannot be saved is kept and flagged", async () => {
  vi.stubGlobal("localStorage", undefined);
  const store = await load();
  store.recordText("mine");
  expect(store.activeDocument().text).toBe("mine");
  expect(store.useDocuments.getState().unsaved).toEqual([store.activeDocument().id]);
});
