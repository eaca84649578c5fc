// Prints, as JSON, what each method costs on each LTL property of a model at one size.
import { readFileSync } from "node:fs";
import { drain } from "../../src/engine/base/steps";
import { compileModel } from "../../src/kinds/finite/language/documents";
import { compare, sizeConstantsOf } from "../../src/kinds/finite/ltl/comparison";
import type { Measurement, MethodChoice } from "../../src/kinds/finite/ltl/ltlTypes";

const [name, size, seconds, methodsText] = process.argv.slice(2);
const document = { name, text: readFileSync(name, "utf8") };
const { model } = compileModel(document);
if (!model) throw new Error(`${name} has errors`);
const growth = { constant: sizeConstantsOf(model, document.text)[0], sizes: [Number(size)] };
const methods = JSON.parse(methodsText) as MethodChoice[];

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const costs = model.properties.map((_, property) => {
  const row: Measurement["cost"][] = [];
  drain(
    compare(
      { document, property, methods, growth, seconds: Number(seconds) },
      ({ cost }) => row.push(cost),
      cpuMilliseconds,
    ),
  );
  return row;
});
console.log(JSON.stringify(costs));
