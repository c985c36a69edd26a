// The table of all exports. The Save and Export menus, the names of the files and `joinlab.export`
// follow from it.
#pragma once

#include "exports/svg.hpp"
#include "exports/worksheet.hpp"

namespace joinlab::ui {

struct ExportOptions {
  /// A picture shows the view with this id, or without one all views and the sentence.
  std::string view;
  /// What the view has on the screen, so that it is laid out in the same way.
  Vec2 room{440, 400};
  Theme theme = Theme::light;
  Lettering lettering = Lettering::text;
  /// The seed picks the exercises of a worksheet.
  std::uint32_t seed = 1;
  GlyphSource glyphs;
  Topics topics = usual_topics();
};

struct Export {
  std::string text;
  /// Each notice names something that the format could not hold.
  std::vector<std::string> notices;
};

struct ExportRow {
  /// What is exported decides the row's place in the menus, and how the page hands the export over.
  /// `work` is all that a saved file holds, and `result` the graph that the lesson has built.
  enum class Content {
    work,
    hypergraph,
    result,
    picture,
    lesson,
    program,
    answer,
    embedding,
    worksheet
  };

  std::string_view name;
  Content content;
  std::string_view label;
  std::string_view note;
  /// An export that is no download has no ending for its file.
  std::string_view ending;
  /// This is null where the page's script makes the export from another one.
  std::function<Export(const Session&, const ExportOptions&)> write;
  /// `joinlab.export` also takes this name.
  std::string_view alias;
};

/// The rows are in the order of the menus.
const std::vector<ExportRow>& export_table();
std::vector<const ExportRow*> exports_of(ExportRow::Content content);
/// The result is null for an unknown name.
const ExportRow* find_export(std::string_view name);

/// Throws std::invalid_argument with the cause if there is no such export of this session.
Export exported(const Session& session, std::string_view name, const ExportOptions& options = {});

}  // namespace joinlab::ui
