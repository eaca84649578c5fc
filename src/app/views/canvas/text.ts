export * from "../../../drawing/text";
