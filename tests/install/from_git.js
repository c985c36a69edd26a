// Builds the whole page again, so `./run test` leaves it out. Run it with `node --test`.
import { test } from "node:test";
import { Scratch } from "../support/scratch.js";
import { checkPackage } from "./installed.js";

test("installing from a git URL builds the package", (t) =>
  checkPackage(t, `git+${new Scratch(t).asRepository()}`, "--allow-git=root"));
