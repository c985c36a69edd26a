// What a gesture or a button asks for. The stage and the panels only read the session and post
// these, and the app carries them out once the frame is drawn.
#pragma once

#include <variant>

#include "joinlab/generate/generate.hpp"
#include "lessons/lesson.hpp"
#include "playback/document_picture.hpp"

namespace joinlab::ui {

struct Example;

namespace action {

struct Select {
  Things things;
};
/// See `Selection::toggle`.
struct ToggleSelection {
  Things things;
};

/// A text field is to open on the name of the thing.
struct Rename {
  Thing thing;
};
struct AddVertex {
  Vec2 place;
};
struct AddHyperedge {
  std::vector<VertexId> members;
};
/// The edge is drawn by a drag, so the dragged vertex goes back to its place.
struct AddEdge {
  VertexId first;
  VertexId second;
};
struct ToggleMembers {
  EdgeId edge;
  std::vector<VertexId> vertices;
};
struct Erase {
  Things things;
};
/// The latest edit turns out to be a click of a double click, and leaves no trace.
struct RetractEdit {};
struct StartDrag {
  IdMap<VertexId, Vec2> places;
};
struct Drag {
  std::vector<VertexId> vertices;
  Vec2 offset_from_start;
};
struct EndDrag {};
struct Arrange {};
struct PreferStyle {
  Style style;
};

/// Where only one picture is shown, it is to be that of this view.
struct ShowView {
  std::string_view view;
};

struct OpenExample {
  const Example* example;
};
struct OpenRandom {
  Shape shape;
  std::size_t hyperedges;
};
/// The hypergraph is made from the document, and the message says how.
struct OpenDerived {
  Document document;
  std::string message;
};
struct ShowError {
  std::string message;
};
/// The document's text is to be read in another way.
struct Reread {
  Interpretation as;
};

struct ChooseLesson {
  const Lesson* lesson;
};
struct ChooseRoot {
  EdgeId root;
};
struct SetSwitch {
  bool second;
};
struct Seek {
  std::size_t index;
};
struct Pause {};
/// A folded label gives all of its twins.
struct Answer {
  Things things;
};
struct PickLinkEnd {
  EdgeId node;
};
/// See `Box::setting`.
struct SetNumber {
  Move setting;
};
struct AskAbout {
  Class of;
};
struct AskAboutPair {
  EdgePair pair;
};
struct Explore {
  std::function<void(Explorer&)> act;
};

}  // namespace action

using Action =
    std::variant<action::Select, action::ToggleSelection, action::Rename, action::AddVertex,
                 action::AddHyperedge, action::AddEdge, action::ToggleMembers, action::Erase,
                 action::RetractEdit, action::StartDrag, action::Drag, action::EndDrag,
                 action::Arrange, action::PreferStyle, action::ShowView, action::OpenExample,
                 action::OpenRandom, action::OpenDerived, action::ShowError, action::Reread,
                 action::ChooseLesson, action::ChooseRoot, action::SetSwitch, action::Seek,
                 action::Pause, action::Answer, action::PickLinkEnd, action::SetNumber,
                 action::AskAbout, action::AskAboutPair, action::Explore>;
using Actions = std::vector<Action>;

}  // namespace joinlab::ui
