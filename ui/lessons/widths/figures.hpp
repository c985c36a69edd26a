// Weights, bounds and powers in the sentences and questions of the lessons on covers and widths.
#pragma once

#include "lessons/question.hpp"

namespace joinlab::ui {

/// "3/2", or "about 2.718" where the fraction is too long to read.
std::string figure(const Fraction& value);
/// The value, or "3 to 5".
std::string figure(const Bounds& bounds);
/// "N", "N²" or "N^(3/2)".
std::string power(const std::string& base, const Fraction& exponent);

/// "R and S", or where a weight is not 1, "1/2 R + 1/2 S".
Rich cover_phrase(const Model& model, const Weights<EdgeId>& cover);
Things edges_of(const Weights<EdgeId>& cover);
/// It has 0 for a hyperedge that the cover leaves out.
IdMap<EdgeId, Fraction> weight_by_edge(const Hypergraph& graph, const Weights<EdgeId>& cover);

/// A choice between the right value and the first two of the others that are positive and differ
/// from it. The options ascend, and `write` gives their words.
Question value_question(Rich prompt, const Fraction& right, const std::vector<Fraction>& others,
                        const Rich& why,
                        const std::function<std::string(const Fraction&)>& write = {});

Fraction plus(Fraction value, const Fraction& more);

}  // namespace joinlab::ui
