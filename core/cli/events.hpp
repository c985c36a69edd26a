// Each algorithm's events as JSON objects. docs/command.md lists them.
#pragma once

#include "joinlab/alpha/gyo.hpp"
#include "joinlab/alpha/join_tree.hpp"
#include "joinlab/alpha/sperner.hpp"
#include "joinlab/beta/beta_graphs.hpp"
#include "joinlab/beta/lexical_order.hpp"
#include "joinlab/gamma/gamma_graphs.hpp"
#include "joinlab/graphs/atoms.hpp"
#include "joinlab/graphs/bags.hpp"
#include "joinlab/graphs/cliques.hpp"
#include "joinlab/interval/interval_graphs.hpp"
#include "joinlab/subsets/general_subsets.hpp"
#include "reports/json.hpp"

namespace joinlab::cli {

struct EventNamer {
  Namer name;

  Json operator()(gyo_event::LoneVertex x) const {
    return name.event("lone_vertex", {"vertex", "hyperedge"}, x.vertex, x.holder);
  }
  Json operator()(gyo_event::Absorbed x) const {
    return name.event("absorbed", {"hyperedge", "into"}, x.edge, x.into);
  }
  Json operator()(search_event::Chosen x) const {
    return name.event("chosen", {"hyperedge", "parent", "reached"}, x.edge, x.parent, x.reached);
  }
  Json operator()(search_event::Reached x) const {
    return name.event("reached", {"vertex", "by"}, x.vertex, x.by);
  }
  Json operator()(search_event::Broken x) const {
    return name.event("broken", {"hyperedge", "parent", "vertex"}, x.edge, x.parent, x.vertex);
  }
  Json operator()(rehang_event::Numbered x) const {
    return name.event("numbered", {"hyperedge", "position"}, x.edge, x.position);
  }
  Json operator()(rehang_event::FirstHeld x) const {
    return name.event("first_held", {"vertex", "hyperedge"}, x.vertex, x.holder);
  }
  Json operator()(rehang_event::Separates x) const {
    return name.event("separates", {"hyperedge", "vertex"}, x.edge, x.vertex);
  }
  Json operator()(rehang_event::Hung x) const {
    return name.event("hung", {"hyperedge", "old_parent", "new_parent", "decider"}, x.edge,
                      x.old_parent, x.new_parent, x.decider);
  }
  Json operator()(union_join_event::Visited x) const {
    return name.event("visited", {"separator"}, x.separator);
  }
  Json operator()(union_join_event::Superset x) const {
    return name.event("superset", {"separator"}, x.separator);
  }
  Json operator()(union_join_event::Sided x) const {
    return name.event("sided", {"hyperedge", "below"}, x.edge, x.below);
  }
  Json operator()(union_join_event::Joined x) const {
    return name.event("joined", {"first", "second", "repeated"}, x.below, x.beyond, x.repeated);
  }
  Json operator()(subsets_event::Started x) const {
    return name.event("started", {"hyperedge", "vertex"}, x.edge, x.vertex);
  }
  Json operator()(subsets_event::Narrowed x) const {
    return name.event("narrowed", {"vertex"}, x.vertex);
  }
  Json operator()(subsets_event::Dropped x) const {
    return name.event("dropped", {"candidate"}, x.candidate);
  }
  Json operator()(subsets_event::Arc x) const {
    return name.event("arc", {"subset", "superset"}, x.subset, x.superset);
  }
  Json operator()(lexical_event::RowMoved x) const {
    return name.event("row_moved", {"vertex"}, x.vertex);
  }
  Json operator()(lexical_event::ColumnMoved x) const {
    return name.event("column_moved", {"hyperedge"}, x.edge);
  }
  Json operator()(lexical_event::ColumnsCut x) const {
    return name.event("columns_cut", {"by"}, x.by);
  }
  Json operator()(lexical_event::RowsCut x) const { return name.event("rows_cut", {"by"}, x.by); }
  Json operator()(beta_event::Row x) const {
    return name.event("row", {"hyperedge", "vertex"}, x.edge, x.vertex);
  }
  Json operator()(beta_event::Arc x) const {
    return name.event("arc", {"subset", "superset"}, x.subset, x.superset);
  }
  Json operator()(bachman_event::Placed x) const {
    return name.event("placed", {"step", "node", "grown_from"}, x.step, x.node, x.grown_from);
  }
  Json operator()(walk_event::Started x) const {
    return name.event("started", {"hyperedge", "node"}, x.edge, x.node);
  }
  Json operator()(walk_event::Climbed x) const {
    return name.event("climbed", {"node", "from"}, x.node, x.from);
  }
  Json operator()(walk_event::Arc x) const {
    return name.event("arc", {"subset", "superset"}, x.subset, x.superset);
  }
  Json operator()(flag_event::Entered x) const {
    return name.event("entered", {"vertex", "parent"}, x.vertex, x.parent);
  }
  Json operator()(flag_event::Joined x) const {
    return name.event("joined", {"first", "second"}, x.edge, x.flagged);
  }
  Json operator()(flag_event::Flagged x) const {
    return name.event("flagged", {"hyperedge"}, x.edge);
  }
  Json operator()(path_event::Isolated x) const {
    return name.event("isolated", {"hyperedge"}, x.edge);
  }
  Json operator()(path_event::Gathered x) const {
    return name.event("gathered", {"vertex"}, x.vertex);
  }
  Json operator()(path_event::Broken x) const { return name.event("broken", {"vertex"}, x.vertex); }
  Json operator()(interval_event::Covered x) const {
    return name.event("covered", {"position", "left", "right"}, x.position, x.left, x.right);
  }
  Json operator()(interval_event::Arc x) const {
    return name.event("arc", {"subset", "superset"}, x.subset, x.superset);
  }
  Json operator()(interval_event::Separated x) const {
    return name.event("separated", {"position", "left", "right", "from"}, x.position, x.left,
                      x.right, x.from);
  }
  Json operator()(interval_event::Joined x) const {
    return name.event("joined", {"first", "second"}, x.before, x.after);
  }
  Json operator()(sperner_event::Compared x) const {
    return name.event("compared", {"child", "parent", "separator_size"}, x.child, x.parent,
                      x.separator_size);
  }
  Json operator()(clique_event::Visited x) const {
    return name.event("visited", {"vertex", "visited_neighbours"}, x.vertex, x.visited_neighbours);
  }
  Json operator()(clique_event::Broken x) const {
    return name.event("broken", {"vertex", "first", "second"}, x.vertex, x.first, x.second);
  }
  Json operator()(atom_event::Visited x) const {
    return name.event("visited", {"vertex", "visited_neighbours", "has_separator"}, x.vertex,
                      x.visited_neighbours, x.has_separator);
  }
  Json operator()(atom_event::Filled x) const {
    return name.event("filled", {"first", "second"}, x.vertex, x.other);
  }
  Json operator()(atom_event::Passed x) const {
    return name.event("passed", {"vertex", "first", "second"}, x.vertex, x.first, x.second);
  }
  Json operator()(atom_event::Split x) const {
    return name.event("split", {"vertex", "atom"}, x.vertex, raw(x.atom) + 1);
  }
  Json operator()(fill_event::Chosen x) const {
    return name.event("chosen", {"vertex", "neighbours", "missing"}, x.vertex, x.neighbours,
                      x.missing);
  }
  Json operator()(fill_event::Filled x) const {
    return name.event("filled", {"first", "second"}, x.first, x.second);
  }
  Json operator()(const PruningStep& step) const { return name(step); }
};

}  // namespace joinlab::cli
