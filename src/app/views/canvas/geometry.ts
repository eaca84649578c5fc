export * from "../../../drawing/geometry";
