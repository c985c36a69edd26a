#include "document/text_edits.hpp"

#include "joinlab/formats/files/list.hpp"

namespace joinlab::ui {
namespace {

/// For each name before an edit, the position of its thing after it, unless that is gone. An edit
/// either erases things, or renames them and adds some at the end.
template <class Items>
std::map<std::string, std::size_t> successors(const Items& before, const Items& after) {
  std::map<std::string, std::size_t> positions;
  const Items& named = after.size() < before.size() ? after : before;
  for (const auto id : named.ids()) positions[named[id].name] = raw(id);
  return positions;
}

class TextPatcher {
 public:
  TextPatcher(const std::string& text, const Reading& reading, const Document& before,
              const Document& after)
      : text_(text),
        reading_(reading),
        after_(after),
        vertices_(successors(before.vertices, after.vertices)),
        edges_(successors(before.edges, after.edges)),
        members_(reading.hypergraph.graph.edge_count()) {
    for (const NamePlace& place : reading.places) {
      if (place.edge == none<EdgeId> || place.whole.empty()) continue;
      (place.vertex == none<VertexId> ? wholes_ : members_[place.edge]).push_back(place);
    }
  }

  std::string patched() {
    for (const NamePlace& place : reading_.places) patch(place);
    for (const NamePlace& whole : wholes_) add_members(whole);
    for (std::size_t at = members_.size(); at < after_.edges.size() && !wholes_.empty(); ++at)
      add_edge(after_.edges[id_at<EdgeId>(at)]);
    std::string result;
    std::size_t done = 0;
    for (const auto& [start, patch] : patches_) {
      // What lies within an erased hyperedge has gone with it.
      if (start >= done || patch.stop == start)
        result.append(text_of({std::min(done, start), start})).append(patch.text);
      done = std::max(done, patch.stop);
    }
    return result.append(text_, done);
  }

 private:
  struct Patch {
    std::size_t stop;
    std::string text;
  };

  std::string text_of(TextSpan span) const {
    return text_.substr(span.start, span.stop - span.start);
  }
  void replace(TextSpan span, std::string by) {
    patches_.emplace(span.start, Patch{span.stop, std::move(by)});
  }

  const Document::Edge* edge_after(EdgeId edge) const {
    const auto found = edges_.find(std::string(reading_.hypergraph.edge_names[edge]));
    return found == edges_.end() ? nullptr : &after_.edges[id_at<EdgeId>(found->second)];
  }
  VertexId vertex_after(VertexId vertex) const {
    const auto found = vertices_.find(std::string(reading_.hypergraph.vertex_names[vertex]));
    return found == vertices_.end() ? none<VertexId> : id_at<VertexId>(found->second);
  }

  bool stays(const NamePlace& place) const {
    const Document::Edge* edge = place.edge == none<EdgeId> ? nullptr : edge_after(place.edge);
    if (place.vertex == none<VertexId>) return edge != nullptr;
    const VertexId vertex = vertex_after(place.vertex);
    return place.edge == none<EdgeId>
               ? vertex != none<VertexId>
               : edge != nullptr &&
                     std::count(edge->members.begin(), edge->members.end(), vertex) != 0;
  }

  /// The name gets the quotes that stand at `like`, or else those that it needs.
  std::string spelled(const std::string& name, TextSpan like) const {
    const char first = text_[like.start];
    return !like.empty() && (first == '"' || first == '\'') ? first + name + first
                                                            : list_name(name);
  }

  void patch(const NamePlace& place) {
    const bool is_edge = place.vertex == none<VertexId>;
    if (!stays(place)) {
      if (!place.whole.empty() &&
          (is_edge || place.edge == none<EdgeId> || edge_after(place.edge) != nullptr))
        erase(place);
      return;
    }
    const NamedHypergraph& named = reading_.hypergraph;
    const std::string& name =
        is_edge ? edge_after(place.edge)->name : after_.vertices[vertex_after(place.vertex)].name;
    if (!place.name.empty() &&
        name != (is_edge ? named.edge_names[place.edge] : named.vertex_names[place.vertex]))
      replace(place.name, spelled(name, place.name));
  }

  /// An item goes with the separator after it, or if it is the last, with the one before it. A
  /// comment between the two stays.
  void erase(const NamePlace& item) {
    const NamePlace* previous = nullptr;
    const NamePlace* next = nullptr;
    bool is_last = true;
    for (const NamePlace& other : reading_.places) {
      const bool is_sibling = item.vertex == none<VertexId>
                                  ? other.vertex == none<VertexId>
                                  : other.vertex != none<VertexId> && other.edge == item.edge;
      if (!is_sibling || other.whole.empty() || other.whole.start == item.whole.start) continue;
      if (other.whole.start < item.whole.start) previous = &other;
      if (other.whole.start > item.whole.start && next == nullptr) next = &other;
      is_last = is_last && (other.whole.start < item.whole.start || !stays(other));
    }
    TextSpan span = item.whole;
    if (!is_last && is_separator({span.stop, next->whole.start})) {
      span.stop = next->whole.start;
    } else if (previous != nullptr && is_separator({previous->whole.stop, span.start})) {
      span.start = previous->whole.stop;
    } else {
      span.stop = std::min(text_.find_first_not_of(" \t,;", span.stop), text_.size());
      if (text_[span.stop] == '\n' && (span.start == 0 || text_[span.start - 1] == '\n'))
        ++span.stop;
    }
    replace(span, "");
  }

  bool is_separator(TextSpan span) const {
    return span.start <= span.stop && !contains_any(text_of(span), "#%()[]{}=") &&
           comments_in(text_of(span), reading_.format).empty();
  }

  /// What stands between the last two of these, if that can be repeated.
  std::optional<std::string> separator_of(const std::vector<NamePlace>& items) const {
    if (items.size() < 2) return std::nullopt;
    const TextSpan between{items[items.size() - 2].whole.stop, items.back().whole.start};
    return is_separator(between) ? std::optional(text_of(between)) : std::nullopt;
  }

  std::string member_separator(EdgeId edge) const {
    std::optional<std::string> found = separator_of(members_[edge]);
    for (const std::vector<NamePlace>& other : members_)
      found = found ? found : separator_of(other);
    return found.value_or(contains_any(text_, ",([{") ? ", " : " ");
  }

  void add_members(const NamePlace& whole) {
    const Document::Edge* edge = edge_after(whole.edge);
    if (edge == nullptr) return;
    std::vector<VertexId> added = edge->members;
    const NamePlace* last = nullptr;
    for (const NamePlace& member : members_[whole.edge]) {
      if (stays(member)) last = &member;
    }
    for (const VertexId vertex : reading_.hypergraph.graph.members(whole.edge))
      std::erase(added, vertex_after(vertex));
    if (added.empty()) return;
    if (last != nullptr)
      return replace({last->whole.stop, last->whole.stop},
                     member_separator(whole.edge) + listed(added, whole.edge));
    const bool has_brackets = Characters(")]}").has(text_[whole.whole.stop - 1]);
    const std::size_t end = whole.whole.stop - (has_brackets ? 1 : 0);
    replace({end, end}, (has_brackets ? "" : " ") + listed(added, whole.edge));
  }

  /// They are written like the vertices of `model`.
  std::string listed(const std::vector<VertexId>& vertices, EdgeId model) const {
    const TextSpan like = members_[model].empty() ? TextSpan() : members_[model].back().name;
    std::string list;
    for (const VertexId vertex : vertices)
      list += (list.empty() ? "" : member_separator(model)) +
              spelled(after_.vertices[vertex].name, like);
    return list;
  }

  /// It is a copy of the last hyperedge, with other names in it.
  void add_edge(const Document::Edge& edge) {
    const NamePlace& last = wholes_.back();
    const std::vector<NamePlace>& members = members_[last.edge];
    if (members.empty() || last.name.stop > members.front().whole.start) return;
    std::string copy = last.name.empty()
                           ? text_of({last.whole.start, members.front().whole.start})
                           : text_of({last.whole.start, last.name.start}) +
                                 spelled(edge.name, last.name) +
                                 text_of({last.name.stop, members.front().whole.start});
    // Spaces that lined up other names would not line up these.
    while (copy.ends_with("  ")) copy.pop_back();
    if (copy.empty() && reading_.format == Format::list &&
        edge.name != "R" + std::to_string(after_.edges.size()))
      copy = list_name(edge.name) + ": ";
    copy += listed(edge.members, last.edge) + text_of({members.back().whole.stop, last.whole.stop});
    const std::string separator =
        separator_of(wholes_).value_or(reading_.format == Format::hyperbench ? ", " : "\n");
    std::size_t end = last.whole.stop;
    // A comment stays beside the hyperedge that it is about.
    if (separator.starts_with('\n') &&
        !comments_in(text_of({end, std::min(text_.find('\n', end), text_.size())}), reading_.format)
             .empty())
      end = std::min(text_.find('\n', end), text_.size());
    replace({end, end}, separator + copy);
  }

  const std::string& text_;
  const Reading& reading_;
  const Document& after_;
  std::map<std::string, std::size_t> vertices_;
  std::map<std::string, std::size_t> edges_;
  /// The places that can be cut out or copied, in the order of the text.
  std::vector<NamePlace> wholes_;
  IdMap<EdgeId, std::vector<NamePlace>> members_;
  /// By where they start.
  std::multimap<std::size_t, Patch> patches_;
};

}  // namespace

std::string edited_text(const std::string& text, const Reading& reading, const Document& before,
                        const Document& after) {
  return TextPatcher(text, reading, before, after).patched();
}

std::vector<TextSpan> comments_in(std::string_view text, Format format) {
  const bool has_c_lines = format == Format::td || format == Format::pace || format == Format::cnf;
  std::vector<TextSpan> comments;
  bool is_quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    const bool starts_line = at == 0 || text[at - 1] == '\n';
    is_quoted = (is_quoted && !starts_line) != (rest[0] == '"');
    if (is_quoted || (!starts_line && !white_space.has(text[at - 1]))) continue;
    if (rest[0] == '#' || (format != Format::list && (rest[0] == '%' || rest.starts_with("//"))) ||
        (has_c_lines && starts_line && rest.starts_with("c "))) {
      comments.push_back({at, std::min(text.find('\n', at), text.size())});
      at = comments.back().stop;
    }
  }
  return comments;
}

}  // namespace joinlab::ui
