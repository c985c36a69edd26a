#include "scene/tree_layout.hpp"

namespace joinlab::ui {
namespace {

constexpr float sibling_gap = 16;
constexpr float edge_gap = 20;
constexpr float stub_length = 11;

/// The left and right ends of each layer of a subtree, the deepest layer first.
using Contour = std::vector<std::pair<float, float>>;

/// Sets `next` as close to the right of `row` as it fits, with their top layers level, and returns
/// how far it moved.
float append(Contour& row, Contour next) {
  float shift = row.empty() ? 0 : -infinity;
  const std::size_t shared = std::min(row.size(), next.size());
  for (std::size_t up = 1; up <= shared; ++up) {
    shift =
        std::max(shift, row[row.size() - up].second + sibling_gap - next[next.size() - up].first);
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

/// Works upright; a sideways tree has x and y swapped on the way in and out.
class Arranger {
 public:
  Arranger(std::vector<TreeNode> nodes, std::size_t layers_per_band)
      : nodes_(std::move(nodes)),
        layers_(layers_per_band),
        depth_(nodes_.size()),
        x_(nodes_.size()),
        children_(nodes_.size()) {
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      const std::size_t parent = nodes_[node].parent;
      depth_[node] = parent == TreeNode::no_parent ? 0 : depth_[parent] + 1;
      band_roots_.resize(std::max(band_roots_.size(), band(node) + 1));
      (starts_band(node) ? band_roots_[band(node)] : children_[parent]).push_back(node);
      node_height_ = std::max(node_height_, nodes_[node].size.y);
      tag_height_ = std::max(tag_height_, nodes_[node].tag_size.y);
    }
    spread();
  }

  TreePlace place(std::size_t node) const {
    const TreeNode& own = nodes_[node];
    const Vec2 down = direction(node);
    TreePlace place{.centre = centre(node)};
    const Vec2 top = place.centre - down * (own.size.y / 2);
    place.tag_centre = top - down * (stub_length + own.tag_size.y / 2);
    place.stub = Curve::straight(top - down * stub_length, top);
    if (own.parent == TreeNode::no_parent) return place;

    const Vec2 leaving = direction(own.parent);
    const Vec2 from = centre(own.parent) + leaving * (nodes_[own.parent].size.y / 2);
    const Vec2 to = own.tag_size.y > 0 ? place.tag_centre - down * (own.tag_size.y / 2) : top;
    if (leaving == down) {
      const Vec2 pull = down * (std::abs(to.y - from.y) * 0.6F);
      place.edge = {{from, from + pull, to - pull, to}};
    } else {
      // Into the next band: wider turns swing further out, so that they nest.
      const float swing = node_height_ / 2 + tag_room() + 16 + std::abs(to.x - from.x) / 5;
      const float turn = place.centre.y + leaving.y * swing;
      place.edge = {{from, {from.x, turn}, {to.x, turn}, to}};
    }
    return place;
  }

 private:
  std::size_t band(std::size_t node) const { return depth_[node] / layers_; }
  bool starts_band(std::size_t node) const { return depth_[node] % layers_ == 0; }
  Vec2 direction(std::size_t node) const { return {0, band(node) % 2 == 0 ? 1.0F : -1.0F}; }
  float tag_room() const { return tag_height_ > 0 ? tag_height_ + stub_length : 0; }

  Vec2 centre(std::size_t node) const {
    const std::size_t layer = depth_[node] % layers_;
    const std::size_t row = band(node) % 2 == 0 ? layer : layers_ - 1 - layer;
    return {x_[node] - x_[0], static_cast<float>(row) * (node_height_ + edge_gap + tag_room())};
  }

  void spread() {
    std::vector<Contour> contours(nodes_.size());
    const auto line_up = [&](const std::vector<std::size_t>& siblings) {
      Contour row;
      for (const std::size_t node : siblings) x_[node] = append(row, std::move(contours[node]));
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
  std::vector<std::size_t> depth_;
  std::vector<float> x_;
  std::vector<std::vector<std::size_t>> children_;  // Within a band.
  std::vector<std::vector<std::size_t>> band_roots_;
  float node_height_ = 0;
  float tag_height_ = 0;
};

}  // namespace

TreeLayout lay_out_tree(const std::vector<TreeNode>& nodes, TreeShape shape) {
  const auto turn = [&](Vec2& point) {
    if (shape.sideways) std::swap(point.x, point.y);
  };
  std::vector<TreeNode> upright = nodes;
  for (TreeNode& node : upright) {
    turn(node.size);
    turn(node.tag_size);
  }
  const Arranger arranger(std::move(upright), shape.layers_per_band);
  TreeLayout layout;
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    TreePlace place = arranger.place(node);
    turn(place.centre);
    turn(place.tag_centre);
    for (Vec2& point : place.edge.points) turn(point);
    for (Vec2& point : place.stub.points) turn(point);
    // The margin is for badges on the corners.
    layout.bounds.add(Rect::around(place.centre, nodes[node].size).grown(9));
    if (nodes[node].parent != TreeNode::no_parent) {
      layout.bounds.add(Rect::around(place.tag_centre, nodes[node].tag_size));
      layout.bounds.add(place.edge.at(0.5F));
    }
    layout.places.push_back(place);
  }
  return layout;
}

TreeShape best_tree_shape(const std::vector<std::vector<TreeNode>>& forests, Vec2 room,
                          bool may_fold) {
  std::size_t layers = 1;
  for (const auto& forest : forests) {
    std::vector<std::size_t> layer;
    for (const TreeNode& node : forest) {
      layer.push_back(node.parent == TreeNode::no_parent ? 1 : layer[node.parent] + 1);
      layers = std::max(layers, layer.back());
    }
  }

  TreeShape best;
  float best_score = 0;
  const auto consider = [&](TreeShape shape, float plainness) {
    Rect bounds;
    for (const auto& forest : forests) bounds.add(lay_out_tree(forest, shape).bounds);
    const float score = std::min(fit_zoom(bounds.size(), room), 0.95F) * plainness;
    if (score > best_score) best = shape;
    best_score = std::max(best_score, score);
  };
  for (const bool sideways : {false, true}) {
    const float plainness = sideways ? 0.93F : 1;
    consider({.sideways = sideways}, plainness);
    for (std::size_t band = 3; may_fold && band < std::min<std::size_t>(layers, 80);
         band += 1 + band / 6) {
      consider({sideways, band}, 0.75F * plainness);
    }
  }
  return best;
}

}  // namespace joinlab::ui
