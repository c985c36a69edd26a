// The courses that come with the page, by the ids that their addresses have.
import databases from "../../courses/databases.md";
import graphs from "../../courses/graphs.md";
import paper from "../../courses/paper.md";
import start from "../../courses/start.md";

export const builtIn = new Map(Object.entries({ start, paper, databases, graphs }));
