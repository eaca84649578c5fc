import type { KindManifest } from "../../../src/engine";

export const manifest: KindManifest = {
  title: "a puzzle of jugs",
  formats: [
    {
      title: "Water jugs",
      extensions: [".jugs"],
      comment: "#",
      keywords: ["jugs", "never", "fewest"],
      template: "jugs 3 5\nnever 4\nnever 6\nfewest 4\n",
    },
  ],
  methods: ["breadth-first"],
  options: [],
};
