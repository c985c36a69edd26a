// The arguments of `joinlab`, its help and its exit status.
#include <CLI/CLI.hpp>

#include "heap.hpp"
#include "input.hpp"
#include "joinlab/formats/read.hpp"
#include "joinlab/formats/table.hpp"
#include "output.hpp"
#include "reports/algorithm_names.hpp"

namespace joinlab::cli {
namespace {

std::vector<std::string> graph_outputs() { return {"tsv", "json", "dot", "graphml"}; }

std::vector<std::string> hypergraph_outputs() {
  std::vector<std::string> names;
  // The last is `list`, which is the default.
  for (const FormatRow& row : format_table()) {
    if (row.write != nullptr) names.emplace(names.begin(), row.name);
  }
  return names;
}

class Parser {
 public:
  Parser() {
    app.require_subcommand(0, 1);
    app.set_version_flag("--version", "joinlab " JOINLAB_VERSION);
    app.footer(
        "Examples:\n"
        "  printf 'a b c\\na d\\nb c\\nc e f\\n' | joinlab analyze -\n"
        "  joinlab union-join query.hg --algorithm gamma\n"
        "  joinlab generate beta --size 1000 --strict | joinlab subsets - --count\n\n"
        "`joinlab SUBCOMMAND --help` has more. Exit status: 0 done, 1 the hypergraph is not in "
        "the\n"
        "class that the request needs, 2 bad input or usage.");
    add_analyses();
    add_trees();
    add_hypergraphs();
  }

  CLI::App app{"Join trees, union join graphs and subset graphs of acyclic hypergraphs.",
               "joinlab"};
  Options options;
  void (*chosen)(const Options&) = nullptr;

 private:
  CLI::App& command(const char* name, const char* summary, void (*run)(const Options&),
                    const std::vector<std::string>& examples) {
    std::string footer = "Examples:";
    for (const std::string& example : examples) footer += "\n  joinlab " + (name + (" " + example));
    return *app.add_subcommand(name, summary)->footer(footer)->callback([this, run] {
      chosen = run;
    });
  }

  void add_file(CLI::App& to, const std::vector<std::string>& outputs) {
    to.add_option("FILE", options.file, "The hypergraph, or - for standard input")->required();
    to.add_option("--format", options.format,
                  "Its format, if not to be detected: " + format_names());
    to.add_flag("--swap", options.swapped,
                "In a table or a matrix, swap vertices and hyperedges. In DOT or GraphML, name the "
                "vertices by their labels");
    to.add_option("--schema", options.schema,
                  "For SQL, a script or a database file of SQLite with the tables");
    to.add_option(
        "--query", options.query,
        "For SQL, which query or subquery, from 1; or keys or names to join the schema's tables");
    add_output(to, outputs);
  }

  void add_output(CLI::App& to, const std::vector<std::string>& outputs) {
    to.add_option("--to", options.to, "The output format; the first is the default")
        ->check(CLI::IsMember(outputs));
    if (outputs.size() == 1 || outputs[1] != "json") return;
    to.add_flag_callback(
        "--json", [this] { options.to = "json"; }, "The same as --to json");
  }

  void add_subject(CLI::App& to, const char* name, const char* meaning,
                   const std::vector<std::string>& choices) {
    to.add_option(name, options.subject, meaning)->required()->check(CLI::IsMember(choices));
  }

  void add_graph_options(CLI::App& to, bool of_subsets) {
    add_file(to, graph_outputs());
    const std::vector<std::string> names = algorithm_names(of_subsets);
    const auto choose = [this, names](const std::string& name) {
      options.algorithm =
          static_cast<Algorithm>(std::find(names.begin(), names.end(), name) - names.begin());
    };
    to.add_option_function<std::string>("--algorithm", choose,
                                        "auto is the fastest, and keeps the bound of the class")
        ->check(CLI::IsMember(names));
    to.add_flag("--count", options.count, "Print only the number of edges");
    to.add_flag("--time", options.time,
                "Print the times on standard error; holds all edges in memory");
  }

  void add_analyses() {
    CLI::App& analyze = command("analyze", "Classes and counts", analyze_command,
                                {"query.hg", "query.hg --json --witness"});
    add_file(analyze, {"text", "json"});
    analyze.add_flag("--witness", options.witness,
                     "Give a witness or an obstruction for each class");

    add_graph_options(
        command("union-join", "The edges that lie in some join tree", union_join_command,
                {"query.hg", "bags.td --algorithm alpha --count --time"}),
        false);
    add_graph_options(command("subsets", "The subset graph, with the subset first on each line",
                              subsets_command, {"sets.txt", "sets.txt --algorithm beta --to json"}),
                      true);

    CLI::App& bachman = command("bachman", "The Bachman diagram of a γ-acyclic hypergraph",
                                bachman_command, {"schema.txt", "schema.txt --full --json"});
    add_file(bachman, {"tsv", "json"});
    bachman.footer(
        "Lines are `node NUMBER {vertices} {hyperedges}` and `arc SUPERSET SUBSET`. Without "
        "--full, a\nvertex stands only in the smallest node that holds it.\n\n" +
        bachman.get_footer());
    bachman.add_flag("--full", options.full, "Label each node with its whole set");
    bachman.add_flag("--count", options.count, "Print only the number of nodes");

    CLI::App& trace = command("trace", "A lesson's events, one JSON object a line", trace_command,
                              {"rehang schema.txt --root Orders", "beta-subsets schema.txt"});
    add_subject(trace, "LESSON", "Whose events to print", traced_lessons());
    add_file(trace, {"json"});
    trace.add_option("--root", options.root, "The root of the tree that Algorithm 1 starts from");
  }

  void add_trees() {
    CLI::App& tree =
        command("join-tree", "Join trees, as lines of child and parent", join_tree_command,
                {"query.hg --root lineitem", "query.hg --count", "query.hg --all --limit 10",
                 "query.hg --random --seed 7"});
    add_file(tree, graph_outputs());
    tree.add_option("--root", options.root, "The hyperedge to root it in");
    CLI::App& mode = *tree.add_option_group("Instead of one tree")->require_option(0, 1);
    mode.add_flag("--count", options.count, "Print how many there are");
    mode.add_flag("--all", options.all, "Print all, with an empty line between two");
    mode.add_flag("--random", options.random, "Print a uniformly random one");
    mode.add_flag("--unique", options.unique, "Print yes, or no and a second tree");
    tree.add_option("--limit", options.limit, "How many trees --all or --random prints")
        ->check(whole_number_);
    tree.add_option("--seed", options.recipe.seed, "For --random")
        ->check(whole_number_)
        ->capture_default_str();

    CLI::App& why = command(
        "why", "Show a join tree in which two hyperedges are adjacent, or why there is none",
        why_command, {"schema.txt Orders Items"});
    add_file(why, {"text", "json"});
    why.add_option("NAMES", options.pair, "The two hyperedges")->required()->expected(2);

    add_file(
        command("sperner",
                "Sperner test of an acyclic hypergraph: yes, or no and a subset with its superset",
                sperner_command, {"schema.txt"}),
        {"text", "json"});

    CLI::App& semijoins =
        command("semijoins", "Yannakakis' algorithm for a query, as SQL for SQLite and PostgreSQL",
                semijoins_command,
                {"query.sql --schema schema.sql", "queries.sql --query 2 --root orders",
                 "rule.dl --decompose"});
    add_file(semijoins, {"sql"});
    semijoins.add_option("--root", options.root, "The alias to root the join tree in");
    semijoins.add_flag("--decompose", options.decomposes,
                       "For a cyclic query, compute a table for each bag first");

    add_file(
        command("answer", "The rows that SQLite gives for a query or a rule, as CSV with a header",
                answer_command, {"script.sql", "query.sql --schema schema.sql", "rule.dl"}),
        {"csv"});

    CLI::App& width =
        command("width", "Edge covers, hypertree widths, and whether a query is free-connex",
                width_command, {"query.hg", "rule.dl --json", "query.hg --to htd --budget 30000"});
    add_file(width, {"text", "json", "htd"});
    width.add_flag("--witness", options.witness,
                   "Give the witnesses in the text too, as JSON does");
    width
        .add_option("--budget", options.budget,
                    "Millions of steps for each search; 1000 take about a second")
        ->check(whole_number_)
        ->capture_default_str();
  }

  void add_hypergraphs() {
    add_file(command("convert", "The hypergraph in another format", convert_command,
                     {"bags.td --to hyperbench"}),
             hypergraph_outputs());

    CLI::App& derive = command("derive", "A hypergraph that is made from this one", derive_command,
                               {"dual schema.txt", "atoms graph.dot", "bags graph.gr --to td"});
    add_subject(
        derive, "KIND", "What to make",
        {"dual", "2-section", "line-graph", "separators", "reduction", "cliques", "atoms", "bags"});
    add_file(derive, hypergraph_outputs());
    derive
        .add_flag(
            "--witness", options.witness,
            "For cliques, atoms and bags: JSON with their tree, and the proof of the lower bound")
        ->excludes("--to");

    CLI::App& generate =
        command("generate", "A seeded hypergraph of a class or a hard shape", generate_command,
                {"gamma --size 1000 --seed 3 --strict", "star --hyperedges 1000000"});
    Recipe& recipe = options.recipe;
    const std::vector<std::string> shapes(shape_names.begin(), shape_names.end());
    const auto choose = [&recipe](const std::string& name) {
      recipe.shape = static_cast<Shape>(std::find(shape_names.begin(), shape_names.end(), name) -
                                        shape_names.begin());
    };
    generate.add_option_function<std::string>("SHAPE", choose, "The class or shape")
        ->required()
        ->check(CLI::IsMember(shapes));
    CLI::Option* size = generate.add_option("--size", recipe.size, "About how many incidences")
                            ->check(whole_number_)
                            ->capture_default_str();
    const auto by_edges = [&recipe](std::size_t count) {
      recipe.size = count;
      recipe.measure = Recipe::Measure::hyperedges;
    };
    generate.add_option_function<std::size_t>("--hyperedges", by_edges, "Or how many hyperedges")
        ->check(whole_number_)
        ->excludes(size);
    generate.add_option("--seed", recipe.seed, "The same seed gives the same hypergraph")
        ->check(whole_number_)
        ->capture_default_str();
    generate.add_flag("--strict", recipe.strict,
                      "Keep it out of the next smaller class; this takes up to 6 hyperedges");
    generate.add_flag("!--in-order", recipe.shuffled, "Do not shuffle the vertices and hyperedges");
    add_output(generate, hypergraph_outputs());
  }

  const CLI::Validator whole_number_{[](const std::string& text) {
                                       const bool is_whole =
                                           !text.empty() && text.find_first_not_of("0123456789") ==
                                                                std::string::npos;
                                       return is_whole ? "" : text + " is not a whole number";
                                     },
                                     ""};
};

int run(int count, char** arguments) {
  Parser parser;
  const auto is_named = [&](const CLI::App* command) {
    return command->get_name() == arguments[1];
  };
  if (count > 1 && arguments[1][0] != '-' && parser.app.get_subcommands(is_named).empty()) {
    throw std::invalid_argument("There is no subcommand “" + std::string(arguments[1]) +
                                "”. `joinlab --help` lists them.");
  }
  try {
    parser.app.parse(count, arguments);
  } catch (const CLI::ParseError& error) {
    return parser.app.exit(error) == 0 ? 0 : 2;
  }
  if (parser.chosen == nullptr) {
    std::cerr << parser.app.help();
    return 2;
  }
  parser.chosen(parser.options);
  flush_output();
  return 0;
}

}  // namespace
}  // namespace joinlab::cli

int main(int count, char** arguments) {
  using namespace joinlab::cli;
  tune_heap();
  try {
    return run(count, arguments);
  } catch (const joinlab::OutsideClass& error) {
    tell(error.what());
    return 1;
  } catch (const joinlab::NotChordal& error) {
    tell(error.what());
    return 1;
  } catch (const std::bad_alloc&) {
    tell("There is not enough memory for this.");
  } catch (const std::exception& error) {
    tell(error.what());
  }
  return 2;
}
