// Beside the tree: the tables of one statement, then each join's rows, the answer, and the sizes.
#pragma once

#include "lessons/semijoins/source_cards.hpp"

namespace joinlab::ui {

class RowsPicture {
 public:
  /// `answering` must outlive it.
  explicit RowsPicture(const Answering& answering);

  Scene draw(std::size_t step, Vec2 room) const;

 private:
  Scene statement(std::size_t step, Vec2 room) const;
  Scene result(const database::Rows& rows, Rich title, std::optional<double> count,
               Vec2 room) const;
  Scene sizes() const;
  Scene bounds(Vec2 room) const;

  const Answering& answering_;
  std::vector<CardPlan> cards_;
  /// Of any of the cards.
  Vec2 largest_;
};

}  // namespace joinlab::ui
