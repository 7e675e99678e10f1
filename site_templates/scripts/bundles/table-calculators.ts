// What all table calculators have in common: reading, editing, saving and printing a table.

import * as modules from "../shared/tables.ts";
import { share } from "../shared/share.ts";

share(modules);
