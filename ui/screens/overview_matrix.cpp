// The matrix of a large hypergraph, as blocks that are darker the more ones they hold.
#include "joinlab/text/utf8.hpp"
#include "screens/screens.hpp"

namespace joinlab::ui {
namespace {

constexpr float smallest_block = 3;
constexpr Font name_font{11.5F};

class MatrixView {
 public:
  MatrixView(Frame& frame, Overview& overview, const Rect& area)
      : frame_(frame),
        overview_(overview),
        matrix_(overview.matrix().value()),
        area_(area),
        rows_(overview.rows.bands(area.height() / smallest_block)),
        columns_(overview.columns.bands(area.width() / smallest_block)) {}

  void paint_blocks() const {
    const std::vector<std::uint32_t>& counts = overview_.counts(rows_, columns_);
    const float most =
        std::log(static_cast<float>(std::max(*std::max_element(counts.begin(), counts.end()), 1U)));
    ImGui::PushClipRect(to_imgui(area_.min), to_imgui(area_.max), true);
    for (std::size_t at = 0; at < counts.size(); ++at) {
      if (counts[at] == 0) continue;
      const Rect place = block(at % rows_.count, at / rows_.count);
      const float weight = most > 0 ? std::log(static_cast<float>(counts[at])) / most : 1;
      const Rect inside =
          place.grown({place.width() > 8 ? -1.0F : 0, place.height() > 8 ? -1.0F : 0});
      frame_.paint.box(inside, 0, palette::accent.faded(0.3F + 0.7F * weight));
    }
    ImGui::PopClipRect();
  }

  /// Names where they fit, and else the range that is in sight.
  void paint_axes(bool has_room_below) const {
    Painter& paint = frame_.paint;
    const Rect cell = block(0, 0);
    if (rows_.size > 1 || cell.height() < 13) {
      paint.turned({area_.min.x - 16, area_.centre().y}, range("Vertices", overview_.rows),
                   small_font, palette::muted, 1);
    } else {
      for (std::size_t at = 0; at < rows_.count; ++at) {
        const float y = block(at, 0).centre().y;
        if (y < area_.min.y || y > area_.max.y) continue;
        const Rich name = shortened(row_name(at));
        paint.text({area_.min.x - 5 - name.width(name_font), y}, name, name_font, palette::ink);
      }
    }
    if (columns_.size > 1 || cell.width() < 13 || !has_room_below) {
      return paint.centred({area_.centre().x, area_.max.y + 16},
                           range("Hyperedges", overview_.columns), small_font, palette::muted);
    }
    for (std::size_t at = 0; at < columns_.count; ++at) {
      const float x = block(0, at).centre().x;
      if (x < area_.min.x || x > area_.max.x) continue;
      const Rich name = shortened(column_name(at));
      paint.turned({x, area_.max.y + 5 + name.width(name_font) / 2}, name, name_font, palette::ink,
                   1);
    }
  }

  Rich tip(Vec2 share) const {
    const auto band = [](const Axis& axis, Bands bands, float at) {
      return std::min(
          (static_cast<std::size_t>(axis.position(std::clamp(at, 0.0F, 1.0F))) - bands.first) /
              bands.size,
          bands.count - 1);
    };
    const std::size_t row = band(overview_.rows, rows_, share.y);
    const std::size_t column = band(overview_.columns, columns_, share.x);
    const std::uint32_t ones = overview_.counts(rows_, columns_)[column * rows_.count + row];
    if (rows_.size == 1 && columns_.size == 1)
      return say(ones > 0 ? "{} is in {}" : "{} is not in {}", row_name(row), column_name(column));
    return say("{} in a block of {} by {}", counted(ones, "incidence"),
               counted(rows_.size, "vertex", "vertices"), counted(columns_.size, "hyperedge"));
  }

 private:
  Rect block(std::size_t row, std::size_t column) const {
    const auto corner = [&](std::size_t down, std::size_t across) {
      return area_.min +
             Vec2{area_.width() * overview_.columns.share(columns_.first + across * columns_.size),
                  area_.height() * overview_.rows.share(rows_.first + down * rows_.size)};
    };
    return {corner(row, column), corner(row + 1, column + 1)};
  }

  template <class Id>
  static std::string name_at(const Lists<Id, char>& names, Bands bands, std::size_t band) {
    return std::string(
        as_text(names[id_at<Id>(std::min(bands.first + band * bands.size, names.size() - 1))]));
  }
  std::string row_name(std::size_t band) const { return name_at(matrix_.row_names, rows_, band); }
  std::string column_name(std::size_t band) const {
    return name_at(matrix_.column_names, columns_, band);
  }

  static std::string shortened(const std::string& name) {
    std::size_t count = 12;
    if (text_width(name, name_font) <= 54) return name;
    while (count > 1 && text_width(first_characters(name, count), name_font) > 44) --count;
    return std::string(first_characters(name, count)) + "…";
  }

  static Rich range(const char* what, const Axis& axis) {
    const auto number = [](double value) { return readable(std::to_string(std::llround(value))); };
    return say("{} {} to {}", what, number(axis.position(0) + 1), number(axis.position(1)));
  }

  Frame& frame_;
  Overview& overview_;
  const SortedMatrix& matrix_;
  Rect area_;
  Bands rows_;
  Bands columns_;
};

}  // namespace

void overview_matrix(Frame& frame, Overview& overview, const Rect& area) {
  Rect inside = card_panel(frame, area);
  Rect row = heading(frame, inside, "Incidence matrix");
  if (!overview.matrix())
    return placeholder(frame, inside, "It shows after the classes and counts.");
  if (overview.matrix()->columns.total() == 0)
    return placeholder(frame, inside, "No hyperedge holds a vertex.");
  if (heading_button(frame, row, {"fit overview", "", Icon::fit, "Show all of it (F)"}))
    overview.fit();
  if (heading_button(frame, row, {"zoom in overview", "", Icon::plus, "Zoom in (wheel)"}))
    overview.zoom(2, 0.5F, 0.5F);
  if (heading_button(frame, row, {"zoom out overview", "", Icon::minus, "Zoom out (wheel)"}))
    overview.zoom(0.5F, 0.5F, 0.5F);
  if (inside.height() > 330)
    hint(frame, inside.take_bottom(24),
         "Darker: more incidences · Wheel: zoom · Drag or arrow keys: pan");
  inside.take_top(4);
  inside.take_left(56);
  const bool is_tall = inside.height() > 220;
  inside.take_bottom(is_tall ? 60 : 26);
  if (inside.width() < 20 || inside.height() < 20) return;

  frame.surface.matrix = inside;
  ImGui::SetCursorScreenPos(to_imgui(inside.min));
  ImGui::InvisibleButton("overview", to_imgui(inside.size()), ImGuiButtonFlags_MouseButtonMask_);
  const ImGuiIO& input = ImGui::GetIO();
  const Vec2 share{(pointer().x - inside.min.x) / inside.width(),
                   (pointer().y - inside.min.y) / inside.height()};
  const bool pans = ImGui::IsItemActive();
  const bool points = ImGui::IsItemHovered() && !pans;
  if (pans && !ImGui::IsItemActivated()) {
    overview.columns.pan(input.MouseDelta.x / inside.width());
    overview.rows.pan(input.MouseDelta.y / inside.height());
  }
  if (points && input.MouseWheel != 0)
    overview.zoom(std::pow(1.5F, input.MouseWheel), share.x, share.y);
  if (pans || points) frame.surface.cursor = pans ? "grabbing" : "grab";
  if (!frame.paint.paints()) return;

  const MatrixView view(frame, overview, inside);
  frame.paint.box(inside.grown(1), 0, palette::page, palette::border);
  view.paint_blocks();
  view.paint_axes(is_tall);
  if (points) frame.tooltip = view.tip(share);
}

}  // namespace joinlab::ui
