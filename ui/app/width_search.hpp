// The longer search for covers and widths, which the host runs in a worker while a lesson shows
// bounds.
#pragma once

#include "panels/requests.hpp"
#include "session/session.hpp"

namespace joinlab::ui {

class WidthSearch {
 public:
  /// Starts a search where the lesson has come to show bounds, and ends one that is for another
  /// lesson or hypergraph.
  void follow(const Session& session, Requests& requests);
  /// With ten times the budget, unless the last one was cancelled.
  void search_longer(Requests& requests);
  void cancel() { is_running_ = false; }

  /// The number of the search that is running, or 0. The host stops any other.
  unsigned running() const { return is_running_ ? count_ : 0; }
  /// Puts the result of that search into the lesson, and returns a sentence on it.
  std::string finish(Session& session, Widths found);

 private:
  void start(Requests& requests);

  std::shared_ptr<const Model> model_;
  const Lesson* lesson_ = nullptr;
  std::uint64_t millions_ = 0;
  bool is_running_ = false;
  bool has_ended_ = false;
  unsigned count_ = 0;
};

}  // namespace joinlab::ui
