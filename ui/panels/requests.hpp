// What only the host can do. web/page/host.d.ts has the same types.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "joinlab/hypergraph/lists.hpp"

namespace joinlab::ui {
namespace request {

/// A download, a sheet to print or the snippet to embed. `view` is "" but for a single picture.
struct Save {
  std::string format;
  std::string view;
};
/// The dialog with all rows of the query's answer.
struct ShowAnswer {};
struct Share {};
struct OpenInTab {};
struct ChooseFile {};
/// The dialog of the courses, or the introduction at once.
struct ShowCourses {};
struct StartHere {};
struct OpenRecent {
  std::string id;
};
struct DeleteRecent {
  std::string id;
};
/// A command has replaced the document and the lesson together. The browser's Back button is to
/// return to this saved file.
struct KeepForBack {
  std::string saved;
};

/// These are about a hypergraph that is too large for a lesson, and that a worker holds.
struct ShowOverview {};
struct ReadOtherWay {};
struct Download {
  /// A result or a format.
  std::string what;
};
struct CancelTask {};

struct RunRace {
  std::string shape;
  bool of_subsets;
  bool by_time;
  std::vector<std::string> algorithms;
};

/// The dialog in which a student gives a decomposition of their own.
struct AskDecomposition {
  std::string text;
};
/// See `WidthSearch`. The budgets are in millions of steps.
struct SearchWidths {
  unsigned number;
  Lists<EdgeId, VertexId> members;
  std::size_t vertex_count;
  std::uint64_t for_covers;
  std::uint64_t for_widths;
};

}  // namespace request

using Request =
    std::variant<request::Save, request::ShowAnswer, request::Share, request::OpenInTab,
                 request::ChooseFile, request::OpenRecent, request::DeleteRecent,
                 request::KeepForBack, request::ShowOverview, request::ReadOtherWay,
                 request::Download, request::CancelTask, request::RunRace, request::ShowCourses,
                 request::StartHere, request::AskDecomposition, request::SearchWidths>;
/// The host takes them after each pass.
using Requests = std::vector<Request>;

}  // namespace joinlab::ui
