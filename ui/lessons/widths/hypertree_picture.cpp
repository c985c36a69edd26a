#include "lessons/widths/hypertree_picture.hpp"

#include "lessons/widths/figures.hpp"
#include "scene/camera.hpp"

namespace joinlab::ui {
namespace {

Thing bag_thing(std::size_t node) { return {Thing::Kind::node, static_cast<std::uint32_t>(node)}; }

}  // namespace

HypertreePicture::HypertreePicture(const Model& model, Hypertree tree,
                                   std::vector<std::string> names)
    : model_(model), tree_(std::move(tree)), names_(std::move(names)) {
  while (names_.size() < tree_.nodes.size())
    names_.push_back("B" + std::to_string(names_.size() + 1));
}

Rich HypertreePicture::name(std::size_t node) const {
  return Rich(Span{shortened(names_[node], 20), bag_thing(node)}).in_bold();
}

std::size_t HypertreePicture::widest() const {
  const Fraction width = tree_.width();
  std::size_t node = 0;
  while (total_of(tree_.nodes[node].cover) != width) ++node;
  return node;
}

void HypertreePicture::light(std::size_t node, Emphasis& emphasis) const {
  emphasis = Emphasis(model_.graph(), Level::quiet);
  emphasis.set(things_of(tree_.nodes[node].bag), Level::strong);
  emphasis.set(edges_of(tree_.nodes[node].cover), Level::strong);
}

Structure HypertreePicture::structure(std::size_t shown) const {
  Structure built;
  for (std::size_t node = 0; node < shown; ++node) {
    std::string members;
    for (const VertexId vertex : tree_.nodes[node].bag)
      members += (members.empty() ? "" : ", ") + model_.name(vertex);
    built.nodes.push_back("{" + members + "}");
    if (node > 0)
      built.edges.emplace_back(built.nodes[node], built.nodes[tree_.nodes[node].parent]);
  }
  return built;
}

HypertreePicture::Layout HypertreePicture::laid_out(std::size_t most_characters, float line_width,
                                                    Vec2 room) const {
  constexpr Font bag_font{15};
  Layout layout;
  std::vector<TreeNode> nodes;
  for (const auto& [parent, bag, cover] : tree_.nodes) {
    Box box;
    const Rich title = name(nodes.size()).in_color(palette::muted);
    const Rich members = most_characters == 0
                             ? Rich("has " + counted(bag.size(), "vertex", "vertices"))
                             : model_.set(things_of(bag), most_characters);
    for (Rich& line : wrap(say("{} {}", title, members), bag_font, line_width))
      box.lines.push_back({std::move(line), bag_font});
    for (Rich& line : wrap(say("by {}", cover_phrase(model_, cover)), card_font, line_width))
      box.lines.push_back({std::move(line), card_font});
    box.fit_text({10, 5}, {});
    nodes.push_back({parent, box.size, {}});
    layout.boxes.push_back(std::move(box));
  }
  std::vector<SizedShape> shapes = tree_shapes({nodes}, false);
  if (fit_zoom(best_tree_shape(shapes, room).size, room) < legible_zoom) {
    for (const SizedShape& folded : tree_shapes({nodes}, true)) shapes.push_back(folded);
  }
  layout.placed = lay_out_tree(nodes, loosened({nodes}, best_tree_shape(shapes, room).shape, room));
  layout.zoom = fit_zoom(layout.placed.bounds.size(), room);
  return layout;
}

HypertreePicture::Layout HypertreePicture::best_for(Vec2 room) const {
  constexpr std::size_t most_tried = 40;
  if (tree_.nodes.size() > most_tried) return laid_out(60, 190, room);
  Layout best;
  for (const std::size_t characters : {240, 44, 0}) {
    for (const float width : {260.0F, 190.0F, 140.0F}) {
      if (Layout layout = laid_out(characters, width, room);
          layout.zoom > best.zoom && best.zoom < 1)
        best = std::move(layout);
    }
    if (best.zoom >= legible_zoom) break;
  }
  return best;
}

Scene HypertreePicture::draw(const std::vector<Level>& levels, Vec2 room) {
  const Layout& layout = layouts_.get(room, [&] { return best_for(room); });
  Scene scene{.reserved = layout.placed.bounds};
  scene.reserved.add(Rect::around(scene.reserved.centre(), {280, 240}));
  for (std::uint32_t node = 0; node < levels.size(); ++node) {
    const auto& [parent, bag, cover] = tree_.nodes[node];
    const TreePlace& place = layout.placed.places[node];
    const bool is_on_path = node > 0 && is_lit(levels[node]) && is_lit(levels[parent]);
    std::uint32_t part = 0;
    for (const Curve& curve :
         node > 0 ? std::vector{place.lead, place.edge, place.stub} : std::vector<Curve>())
      scene.links.push_back(styled({.key = {Role::edge, node, part++},
                                    .curve = curve,
                                    .ends = {bag_thing(node), bag_thing(parent)}},
                                   is_on_path ? levels[node] : Level::normal));
    Box box = card({Role::node, node},
                   is_lit(levels[node]) ? signal_of(levels[node]) : palette::muted, levels[node]);
    std::tie(box.centre, box.size, box.lines) =
        std::tie(place.centre, layout.boxes[node].size, layout.boxes[node].lines);
    box.thing = bag_thing(node);
    box.related = things_of(bag);
    box.name = say("{} {}, covered by {}", names_[node], model_.set(box.related, 200),
                   cover_phrase(model_, cover))
                   .plain();
    for (const Thing edge : edges_of(cover)) box.related.push_back(edge);
    add_box(scene, std::move(box), levels[node]);
  }
  if (!levels.empty()) return scene;
  scene.boxes.push_back(note(0, "The bags appear here"));
  scene.boxes.back().centre = scene.reserved.centre();
  scene.focus = scene.boxes.back().rect();
  scene.is_waiting = true;
  return scene;
}

}  // namespace joinlab::ui
