#include "document/history.hpp"

#include <catch_amalgamated.hpp>

namespace joinlab::test {

using namespace ui;

namespace {

Snapshot numbered_state(unsigned id) { return {.document_id = id}; }

}  // namespace

TEST_CASE("Undo stops at the start of a visit, and its end brings back all that was before") {
  History history(false);
  history.record({numbered_state(1), Change::edit});
  history.record({numbered_state(2), Change::edit});
  REQUIRE(history.undo(numbered_state(3), 0).state.document_id == 2);

  history.begin_visit(numbered_state(2), true);
  CHECK((history.is_pristine() && !history.can_undo() && !history.can_redo() &&
         !history.has_edits()));
  history.record({numbered_state(10), Change::edit});
  CHECK(history.has_edits());
  history.begin_visit(numbered_state(11), true);
  CHECK((!history.can_undo() && history.before_visit()->document_id == 2));

  CHECK(history.end_visit().document_id == 2);
  CHECK((history.before_visit() == nullptr && !history.is_pristine()));
  CHECK(history.redo(numbered_state(2), 0).state.document_id == 3);
  history.undo(numbered_state(3), 0);
  CHECK(history.undo(numbered_state(2), 0).state.document_id == 1);
  CHECK_FALSE(history.can_undo());
}

TEST_CASE("Forgetting the links leaves the other changes, and a visit, as they are") {
  History history(false);
  history.record({numbered_state(1), Change::links});
  history.record({{.document_id = 2, .links = {{EdgeId{0}, EdgeId{1}}}}, Change::edit});
  history.begin_visit(numbered_state(3), false);
  history.record({numbered_state(4), Change::links});
  history.forget_links();
  CHECK_FALSE(history.can_undo());
  CHECK(history.end_visit().document_id == 3);
  CHECK(history.undo(numbered_state(3), 0).state.links.empty());
  CHECK_FALSE(history.can_undo());
}

}  // namespace joinlab::test
