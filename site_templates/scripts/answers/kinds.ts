// The kinds of answer, by the name that its field has in Python.
// Every page has those listed here. Any other module calls `addKind`, which also makes it a bundle of its own.

import { extensions } from "../extensions.ts";
import { EssayField } from "./essay.ts";
import { addKind, type Kind, type Part } from "./field.ts";
import { FormulaField } from "./formula.ts";
import { MatchField } from "./match.ts";
import { NumberField } from "./number.ts";
import { OrderField } from "./order.ts";
import { SelectField } from "./select.ts";
import { YesNoField } from "./yes_no.ts";

addKind("number", NumberField);
addKind("yes_no", YesNoField);
addKind("formula", FormulaField);
addKind("select", SelectField);
addKind("match", MatchField);
addKind("order", OrderField);
addKind("essay", EssayField);

export function kindOf(part: Part): Kind<Part> {
  return extensions.kinds[part.field];
}
