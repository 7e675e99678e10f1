// The modules that the bundle `table-calculators` shares with the bundle of each table engine.

export * as "calculators/table/calculator.ts" from "../calculators/table/calculator.ts";
export * as "calculators/table/view.ts" from "../calculators/table/view.ts";
export * as "calculators/table/words.ts" from "../calculators/table/words.ts";
export * as "reliability/table_engines.ts" from "../reliability/table_engines.ts";
export * as "tables/grid.ts" from "../tables/grid.ts";
export * as "tables/layout.ts" from "../tables/layout.ts";
export * as "tables/numerals.ts" from "../tables/numerals.ts";
export * as "tables/remarks.ts" from "../tables/remarks.ts";
