#include "scene/tree_layout.hpp"

#include "scene/camera.hpp"

namespace joinlab::ui {
namespace {

constexpr float sibling_gap = 14;
constexpr float edge_gap = 20;
constexpr float stub_length = 11;

/// The left and right ends of each layer of a subtree, the deepest layer first.
using Contour = std::vector<std::pair<float, float>>;

/// Sets `next` as close to the right of `row` as it fits, with their top layers level, and returns
/// how far it moved.
float append(Contour& row, Contour next, float gap) {
  float shift = row.empty() ? 0 : -infinity;
  const std::size_t shared = std::min(row.size(), next.size());
  for (std::size_t up = 1; up <= shared; ++up) {
    shift = std::max(shift, row[row.size() - up].second + gap - next[next.size() - up].first);
  }
  for (auto& [left, right] : next) {
    left += shift;
    right += shift;
  }
  for (std::size_t up = 1; up <= shared; ++up) {
    row[row.size() - up].second = next[next.size() - up].second;
    next[next.size() - up].first = row[row.size() - up].first;
  }
  if (next.size() > row.size()) row = std::move(next);
  return shift;
}

/// A layer, or in a folded tree one layer of each band.
struct TreeRow {
  float middle = 0;
  float node_height = 0;
  float tag_room = 0;
};

/// Works upright; a sideways tree has x and y swapped on the way in and out.
class Arranger {
 public:
  Arranger(std::vector<TreeNode> nodes, const TreeShape& shape)
      : nodes_(std::move(nodes)),
        layers_(shape.layers_per_band),
        slack_(shape.slack),
        depth_(nodes_.size()),
        x_(nodes_.size()),
        children_(nodes_.size()) {
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      const std::size_t parent = nodes_[node].parent;
      depth_[node] = parent == TreeNode::no_parent ? 0 : depth_[parent] + 1;
      band_roots_.resize(std::max(band_roots_.size(), band(node) + 1));
      (starts_band(node) ? band_roots_[band(node)] : children_[parent]).push_back(node);
    }
    stack_rows();
    spread();
  }

  TreePlace place(std::size_t node) const {
    const TreeNode& own = nodes_[node];
    const Vec2 down = direction(node);
    TreePlace place{.centre = centre(node)};
    const TreeRow& row = rows_[row_of(node)];
    const Vec2 top = place.centre - down * (own.size.y / 2);
    const Vec2 to = place.centre - down * (row.node_height / 2 + row.tag_room);
    place.tag_centre = to + down * ((row.tag_room - stub_length) / 2);
    place.stub = Curve::straight(to, top);
    if (own.parent == TreeNode::no_parent) return place;

    const Vec2 leaving = direction(own.parent);
    const Vec2 from = centre(own.parent) + leaving * (rows_[row_of(own.parent)].node_height / 2);
    place.lead =
        Curve::straight(centre(own.parent) + leaving * (nodes_[own.parent].size.y / 2), from);
    if (leaving == down) {
      const Vec2 pull = down * (std::abs(to.y - from.y) * 0.6F);
      place.edge = {{from, from + pull, to - pull, to}};
    } else {
      // Into the next band: wider turns swing further out, so that they nest.
      const float turn = to.y + leaving.y * (16 + std::min(std::abs(to.x - from.x) / 6, 70.0F));
      place.edge = {{from, {from.x, turn}, {to.x, turn}, to}};
    }
    return place;
  }

 private:
  std::size_t band(std::size_t node) const { return depth_[node] / layers_; }
  bool starts_band(std::size_t node) const { return depth_[node] % layers_ == 0; }
  Vec2 direction(std::size_t node) const { return {0, band(node) % 2 == 0 ? 1.0F : -1.0F}; }
  std::size_t row_of(std::size_t node) const {
    const std::size_t layer = depth_[node] % layers_;
    return band(node) % 2 == 0 ? layer : layers_ - 1 - layer;
  }
  Vec2 centre(std::size_t node) const { return {x_[node] - x_[0], rows_[row_of(node)].middle}; }

  void stack_rows() {
    // The room for tags before each row. A band that runs upwards has them after it.
    std::vector<float> before;
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      const std::size_t at = row_of(node);
      rows_.resize(std::max(rows_.size(), at + 1));
      const float tag = nodes_[node].tag_size.y;
      rows_[at].node_height = std::max(rows_[at].node_height, nodes_[node].size.y);
      rows_[at].tag_room = std::max(rows_[at].tag_room, tag > 0 ? tag + stub_length : 0);
    }
    before.resize(rows_.size() + 1);
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      float& room = before[row_of(node) + band(node) % 2];
      room = std::max(room, rows_[row_of(node)].tag_room);
    }
    for (std::size_t at = 1; at < rows_.size(); ++at) {
      rows_[at].middle = rows_[at - 1].middle +
                         (rows_[at - 1].node_height + rows_[at].node_height) / 2 + edge_gap +
                         slack_.y + before[at];
    }
  }

  void spread() {
    std::vector<Contour> contours(nodes_.size());
    const auto line_up = [&](const std::vector<std::size_t>& siblings) {
      Contour row;
      for (const std::size_t node : siblings)
        x_[node] = append(row, std::move(contours[node]), sibling_gap + slack_.x);
      return row;
    };
    // First each x is relative to the parent.
    for (std::size_t node = nodes_.size(); node-- > 0;) {
      const auto& children = children_[node];
      Contour row = line_up(children);
      const float middle = children.empty() ? 0 : x_[children.back()] / 2;
      for (const std::size_t child : children) x_[child] -= middle;
      for (auto& [left, right] : row) {
        left -= middle;
        right -= middle;
      }
      const float half = std::max(nodes_[node].size.x, nodes_[node].tag_size.x) / 2;
      row.emplace_back(-half, half);
      contours[node] = std::move(row);
    }

    float pen = 0;
    for (auto& roots : band_roots_) {
      // The rightmost parent's children come first, so that the turns do not cross.
      const bool has_parents = &roots != &band_roots_.front();
      if (has_parents) {
        std::stable_sort(roots.begin(), roots.end(), [&](auto a, auto b) {
          return x_[nodes_[a].parent] > x_[nodes_[b].parent];
        });
      }
      Rect extent;
      for (const auto& [left, right] : line_up(roots)) extent.add(Rect{{left, 0}, {right, 0}});
      std::vector<std::size_t> open = roots;
      for (const std::size_t root : roots) x_[root] += pen - extent.min.x;
      for (std::size_t at = 0; at < open.size(); ++at) {
        for (const std::size_t child : children_[open[at]]) {
          x_[child] += x_[open[at]];
          open.push_back(child);
        }
      }
      pen += extent.width() + 1.5F * sibling_gap;
    }
  }

  std::vector<TreeNode> nodes_;
  std::size_t layers_;
  Vec2 slack_;
  std::vector<std::size_t> depth_;
  std::vector<float> x_;
  std::vector<std::vector<std::size_t>> children_;  // Within a band.
  std::vector<std::vector<std::size_t>> band_roots_;
  std::vector<TreeRow> rows_;
};

void add_to(Rect& bounds, const TreeNode& node, const TreePlace& place) {
  // The margin is for badges on the corners.
  bounds.add(Rect::around(place.centre, node.size).grown(9));
  if (node.parent == TreeNode::no_parent) return;
  bounds.add(Rect::around(place.tag_centre, node.tag_size));
  bounds.add(place.edge.at(0.5F));
}

TreeLayout lay_out_outline(const std::vector<TreeNode>& nodes, Vec2 slack) {
  constexpr float trunk_inset = 14;
  constexpr float bend = 12;
  const float indent = 36 + slack.y;
  // First the height of each subtree, and then where its next child goes.
  std::vector<float> heights(nodes.size());
  const auto pitch = [&](std::size_t node) { return nodes[node].size.y + 11 + slack.x / 2; };
  for (std::size_t node = nodes.size(); node-- > 0;) {
    heights[node] += pitch(node);
    if (nodes[node].parent != TreeNode::no_parent) heights[nodes[node].parent] += heights[node];
  }
  std::vector<Vec2> pens(nodes.size());
  Vec2 root_pen;
  TreeLayout layout;
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    const TreeNode& own = nodes[node];
    Vec2& pen = own.parent == TreeNode::no_parent ? root_pen : pens[own.parent];
    const Rect box = Rect::at(pen, own.size);
    pens[node] = pen + Vec2{indent, pitch(node)};
    pen.y += heights[node];
    TreePlace place{box.centre(), {box.max.x + 6 + own.tag_size.x / 2, box.centre().y}};
    if (own.parent != TreeNode::no_parent) {
      const Vec2 corner{box.min.x - indent + trunk_inset, place.centre.y};
      const Vec2 end{box.min.x, corner.y};
      place.lead = Curve::straight(
          {corner.x, layout.places[own.parent].centre.y + nodes[own.parent].size.y / 2},
          corner - Vec2{0, bend});
      place.edge = {{corner - Vec2{0, bend}, corner, corner, corner + Vec2{bend, 0}}};
      place.stub = Curve::straight(corner + Vec2{bend, 0}, end);
    }
    add_to(layout.bounds, own, place);
    layout.places.push_back(place);
  }
  return layout;
}

}  // namespace

TreeLayout lay_out_tree(const std::vector<TreeNode>& nodes, TreeShape shape) {
  if (shape.is_outline) return lay_out_outline(nodes, shape.slack);
  const auto turn = [&](Vec2& point) {
    if (shape.sideways) std::swap(point.x, point.y);
  };
  std::vector<TreeNode> upright = nodes;
  for (TreeNode& node : upright) {
    turn(node.size);
    turn(node.tag_size);
  }
  const Arranger arranger(std::move(upright), shape);
  TreeLayout layout;
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    TreePlace place = arranger.place(node);
    turn(place.centre);
    turn(place.tag_centre);
    for (Curve* curve : {&place.lead, &place.edge, &place.stub})
      std::for_each(curve->points.begin(), curve->points.end(), turn);
    add_to(layout.bounds, nodes[node], place);
    layout.places.push_back(place);
  }
  return layout;
}

SizedShape sized(const std::vector<std::vector<TreeNode>>& forests, TreeShape shape) {
  Vec2 most;
  for (const auto& forest : forests) {
    const Vec2 size = lay_out_tree(forest, shape).bounds.size();
    most = {std::max(most.x, size.x), std::max(most.y, size.y)};
  }
  return {shape, most};
}

TreeShape loosened(const std::vector<std::vector<TreeNode>>& forests, TreeShape shape, Vec2 room) {
  const auto zoom = [&] {
    return std::min(fit_zoom(sized(forests, shape).size, room), largest_zoom);
  };
  const float plain = zoom();
  const auto loosen = [&](float& slack, float most) {
    for (const float share : {1.0F, 0.7F, 0.45F, 0.2F, 0.0F}) {
      slack = share * most;
      if (zoom() >= plain) return;
    }
  };
  loosen(shape.slack.x, shape.sideways ? 40 : 24);
  loosen(shape.slack.y, shape.is_outline ? 60 : shape.sideways ? 40 : 24);
  return shape;
}

std::vector<SizedShape> tree_shapes(const std::vector<std::vector<TreeNode>>& forests,
                                    bool folded) {
  std::size_t layers = 1;
  for (const auto& forest : forests) {
    std::vector<std::size_t> layer;
    for (const TreeNode& node : forest) {
      layer.push_back(node.parent == TreeNode::no_parent ? 1 : layer[node.parent] + 1);
      layers = std::max(layers, layer.back());
    }
  }

  std::vector<SizedShape> shapes;
  const auto add = [&](TreeShape shape) { shapes.push_back(sized(forests, shape)); };
  for (const bool sideways : {false, true}) {
    if (!folded) add({.sideways = sideways});
    for (std::size_t band = 3; folded && band < std::min<std::size_t>(layers, 80);
         band += 1 + band / 6)
      add({sideways, band});
  }
  return shapes;
}

SizedShape best_tree_shape(const std::vector<SizedShape>& shapes, Vec2 room) {
  const auto score = [&](const SizedShape& one) {
    const float zoom = fit_zoom(one.size, room);
    return std::min(zoom, 0.95F) * (one.shape.sideways ? 0.93F : 1) *
               (one.shape.is_folded() ? 0.75F : 1) +
           (zoom >= legible_zoom ? 1.0F : 0.0F);
  };
  return *std::max_element(shapes.begin(), shapes.end(),
                           [&](auto& a, auto& b) { return score(a) < score(b); });
}

}  // namespace joinlab::ui
