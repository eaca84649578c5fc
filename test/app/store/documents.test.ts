import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { examples } from "../../../src/app/store/gallery";

const QUOTA = 5000;

let storage;

/** The store as a page finds it after a reload. */
async function load() {
  vi.resetModules();
  const store = await import("../../../src/app/store/documents");
  const { useNotices } = await import("../../../src/app/store/notices");
  const listing = () =>
    store
      .ownDocuments()
      .map(({ name, text }) => `${name}: ${text}`)
      .sort();
  return { ...store, listing, notice: () => useNotices.getState().at(-1) };
}

beforeEach(() => {
  storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem(key, value) {
      const others = Object.keys(storage).filter((other) => other !== key);
      if (others.reduce((size, other) => size + storage[other].length, value.length) > QUOTA)
        throw new Error("full");
      storage[key] = value;
    },
    removeItem: (key) => delete storage[key],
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
  const listed = examples.find(({ path }) => path === store.activeDocument().example);
  const example = { ...listed, text: await listed.load() };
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
  expect(documents.map(({ name, text }) => `${name}: ${text}`)).toEqual([
    "mutex.smv: left",
    "mutex-2.smv: right again",
  ]);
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

test("deleting makes room for what could not be saved, and can be undone", async () => {
  const store = await load();
  store.createDocument({ name: "a.smv", text: "a".repeat(3000) });
  store.createDocument({ name: "b.smv", text: "b".repeat(3000) });
  expect(store.useDocuments.getState().unsaved).toHaveLength(1);
  store.deleteDocument(store.ownDocuments()[0]);
  expect((await load()).ownDocuments().map(({ name }) => name)).toEqual(["b.smv"]);
  store.notice().action.run();
  expect(store.activeDocument()).toMatchObject({ name: "a.smv", text: "a".repeat(3000) });
});

test("another tab's change is offered on screen, and taken in elsewhere", async () => {
  const left = await load();
  left.createDocument({ name: "a.smv", text: "a" });
  left.createDocument({ name: "b.smv", text: "b" });
  const right = await load();
  left.recordText("b2");
  left.activate(left.ownDocuments()[0]);
  left.recordText("a2");
  right.catchUp();
  expect(right.listing()).toEqual(["a.smv: a2", "b.smv: b"]);
  right.notice().action.run();
  right.recordText("b3");
  expect((await load()).listing()).toEqual(["a.smv: a2", "b.smv: b3"]);
});

test("whatever two tabs do, a saved text goes only from a tab that shows it", async () => {
  const move = fc.tuple(
    fc.nat(1),
    fc.constantFrom("edit", "edit", "new", "delete", "rename", "switch", "hear"),
  );
  const savedTexts = () =>
    Object.keys(storage).flatMap((key) => (key.includes("document") ? JSON.parse(storage[key]).text : []));
  (await load()).recordText("start");
  const tabs = [await load(), await load()];
  fc.sample(move, { seed: 8, numRuns: 400 }).forEach(([which, kind], step) => {
    const tab = tabs[which];
    const shown = tab.activeDocument();
    const before = savedTexts();
    if (kind === "edit") tab.recordText(`${step}`);
    if (kind === "new" && before.length < 5) tab.createDocument({ name: "a.smv", text: `${step}` });
    if (kind === "delete" && !shown.isVisitor) tab.deleteDocument(shown);
    if (kind === "rename" && !shown.isVisitor) tab.renameDocument(shown, `${step}.smv`);
    if (kind === "switch") tab.activate(tab.ownDocuments()[step % 3] ?? shown);
    if (kind === "hear") tab.catchUp();
    const mayGo = kind === "edit" || kind === "delete" ? [shown.text] : [];
    expect(savedTexts()).toEqual(expect.arrayContaining(before.filter((text) => !mayGo.includes(text))));
    if (kind === "edit") expect(savedTexts()).toContain(`${step}`);
  });
});

test("the frozen entries of version 1 open", async () => {
  Object.assign(storage, {
    "munu.document.m1-a": '{"version":1,"name":"lamp.smv","text":"MODULE main\\n-- μ\\n"}',
    "munu.document.m2-b": '{"name":"bare.smv","text":""}',
    "munu.active": "m1-a",
  });
  const store = await load();
  expect(store.listing()).toEqual(["bare.smv: ", "lamp.smv: MODULE main\n-- μ\n"]);
  expect(store.activeDocument().name).toBe("lamp.smv");
});

test("an entry of a newer version is reported, and never overwritten", async () => {
  const newer = '{"version":2,"name":"mutex.smv","text":"theirs"}';
  const store = await load();
  store.recordText("mine");
  const key = `munu.document.${storage["munu.active"]}`;
  storage[key] = newer;
  store.recordText("mine still");
  expect(storage[key]).toBe(newer);
  const reloaded = await load();
  expect(reloaded.listing()).toEqual(["mutex.smv: mine still"]);
  expect(reloaded.notice().text).toMatch(/newer version/);
});

const keptOf = (store) => store.keptStateOf(store.activeDocument().id);

test("two tabs keep each other's choices, and a choice is no edit", async () => {
  (await load()).createDocument({ name: "a.fst", text: "one" });
  const [first, second] = [await load(), await load()];
  keptOf(first).set("view", "method", "widening");
  keptOf(second).set("view", "property", 2);
  keptOf(second).set("settings", "naturals", true);
  first.recordText("two");
  const reloaded = await load();
  expect(reloaded.listing()).toEqual(["a.fst: two"]);
  expect(keptOf(reloaded).values).toEqual({
    settings: { naturals: true },
    view: { method: "widening", property: 2 },
  });
});

test("what is kept follows an example into the workspace, is deleted with it, and comes back with Undo", async () => {
  const store = await load();
  keptOf(store).set("settings", "naturals", true);
  store.recordText("mine");
  expect(keptOf(await load()).values.settings).toEqual({ naturals: true });
  store.deleteDocument(store.activeDocument());
  expect(Object.keys(storage).filter((key) => key.includes("settings"))).toEqual([
    "munu.settings.fixpoints/mutex.smv",
  ]);
  store.notice().action.run();
  expect(keptOf(await load()).values.settings).toEqual({ naturals: true });
});

test("in a full storage, views give way to texts, and a setting that is not saved says so", async () => {
  const store = await load();
  store.createDocument({ name: "a.fst", text: "" });
  keptOf(store).set("settings", "naturals", true);
  keptOf(store).set("view", "walk", "w".repeat(QUOTA / 2));
  store.recordText("t".repeat(QUOTA / 2));
  expect(store.useDocuments.getState().unsaved).toEqual([]);
  keptOf(store).set("settings", "other", "o".repeat(QUOTA));
  expect(store.notice().text).toContain("did not save this setting");
  expect(keptOf(await load()).values).toEqual({ settings: { naturals: true }, view: {} });
});

test.each(["null", "{", '{"values": [1]}', '{"version": 2, "values": {"tab": "bdds"}}'])(
  "the kept entry %s is passed over",
  async (entry) => {
    storage["munu.view.fixpoints/mutex.smv"] = entry;
    expect(keptOf(await load()).values.view).toEqual({});
  },
);
