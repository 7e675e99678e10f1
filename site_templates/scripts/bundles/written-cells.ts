// For problems that write a number in another base, or have maths in a cell.

import { extensions } from "../extensions.ts";
import { writtenCells } from "../questions/text/written.ts";

extensions.writtenCells = writtenCells;
