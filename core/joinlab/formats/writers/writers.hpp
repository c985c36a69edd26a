// The writers of the table of formats. Each hands over a line at a time, and returns a sentence on
// each thing that its format could not hold.
#pragma once

#include "joinlab/formats/table.hpp"

namespace joinlab {

std::vector<std::string> write_as_list(const NamedHypergraph& named, const WriteText& write);
std::vector<std::string> write_hyperbench(const NamedHypergraph& named, const WriteText& write);
std::vector<std::string> write_incidence(const NamedHypergraph& named, const WriteText& write);
std::vector<std::string> write_json(const NamedHypergraph& named, const WriteText& write);
std::vector<std::string> write_bare_hif(const NamedHypergraph& named, const WriteText& write);
std::vector<std::string> write_pace(const NamedHypergraph& named, const WriteText& write);
std::vector<std::string> write_hmetis(const NamedHypergraph& named, const WriteText& write);
/// Throws std::invalid_argument, before it writes anything, unless the hypergraph is α-acyclic.
std::vector<std::string> write_td(const NamedHypergraph& named, const WriteText& write);

}  // namespace joinlab
