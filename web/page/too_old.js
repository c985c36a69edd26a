// A script of its own, in old syntax: it also runs where the main one cannot be parsed.
import { whyTooOld } from "../library/requirements.js";

const cause = whyTooOld();
const status = document.getElementById("status");
if (cause && status) status.textContent = `JoinLab could not start. ${cause}`;
