#include "playback/pictures.hpp"

#include <catch_amalgamated.hpp>

#include "ui/sessions.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("A picture is drawn again exactly when something in it may have changed") {
  Editor editor(document_from("A: a b c\nB: c d"));
  Playback playback(editor, lesson_named("rehang"));
  const CurrentStop stop(playback);
  Selection selection;
  std::string drawn;
  Pictures pictures(editor, playback, stop, selection,
                    [&](Scene& /*scene*/, std::string_view view) { drawn += view.front(); });
  const auto drawn_again = [&] {
    for (const View& view : pictures.views()) pictures.picture(view.id, room);
    return std::exchange(drawn, "");
  };
  CHECK(drawn_again() == "ht");
  CHECK(drawn_again().empty());
  editor.move({VertexId{0}}, {30, 0});
  CHECK(drawn_again() == "h");
  playback.seek(1);
  CHECK(drawn_again() == "ht");
  selection.set({EdgeId{0}});
  CHECK(drawn_again() == "ht");
  pictures.prefer(Style::matrix);
  CHECK(drawn_again() == "ht");
  pictures.exported_picture("tree", 0, room);
  CHECK(drawn_again().empty());
}

TEST_CASE("A plain stop shows the hypergraph and only the views that it names") {
  const Editor editor(document_from("A: a b c\nB: c d"));
  const Playback playback(editor, exploration());
  CurrentStop stop(playback);
  const Selection selection;
  const Pictures pictures(editor, playback, stop, selection);
  CHECK(pictures.views().size() == 3);
  stop.enter({.views = {"graph"}});
  CHECK((pictures.views().size() == 2 && pictures.views().back().id == "graph"));
  CHECK_FALSE(pictures.shows_only_hypergraph());
  stop.enter({.views = {"hypergraph"}});
  CHECK(pictures.shows_only_hypergraph());
}

}  // namespace joinlab::test
