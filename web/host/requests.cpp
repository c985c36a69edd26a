#include "host/requests.hpp"

#include "joinlab/hypergraph/trace.hpp"
#include "library/typed_arrays.hpp"

namespace joinlab::web {

val request_of(const ui::Request& request) {
  using namespace ui::request;
  val result = val::object();
  const char* kind = match(
      request,
      [&](const Save& save) {
        result.set("format", save.format);
        result.set("view", save.view);
        return "save";
      },
      [&](const OpenRecent& recent) {
        result.set("id", recent.id);
        return "openRecent";
      },
      [&](const DeleteRecent& recent) {
        result.set("id", recent.id);
        return "deleteRecent";
      },
      [&](const KeepForBack& keep) {
        result.set("saved", keep.saved);
        return "keepForBack";
      },
      [&](const Download& download) {
        result.set("what", download.what);
        return "download";
      },
      [&](const RunRace& race) {
        result.set("shape", race.shape);
        result.set("ofSubsets", race.of_subsets);
        result.set("byTime", race.by_time);
        result.set("algorithms",
                   array_of(race.algorithms, [](const std::string& id) { return id; }));
        return "runRace";
      },
      [&](const AskDecomposition& ask) {
        result.set("text", ask.text);
        return "askDecomposition";
      },
      [&](const SearchWidths& search) {
        result.set("number", search.number);
        result.set("members", lists_value(search.members));
        result.set("vertexCount", search.vertex_count);
        result.set("forCovers", static_cast<double>(search.for_covers));
        result.set("forWidths", static_cast<double>(search.for_widths));
        return "searchWidths";
      },
      [](ShowCourses) { return "showCourses"; }, [](StartHere) { return "startHere"; },
      [](ShowAnswer) { return "showAnswer"; }, [](Share) { return "share"; },
      [](OpenInTab) { return "openInTab"; }, [](ChooseFile) { return "chooseFile"; },
      [](ShowOverview) { return "showOverview"; }, [](ReadOtherWay) { return "readOtherWay"; },
      [](CancelTask) { return "cancelTask"; });
  result.set("kind", std::string(kind));
  return result;
}

}  // namespace joinlab::web
