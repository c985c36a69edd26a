// Undo and redo. The root and a challenge's links are no part of the document, so their changes are
// kept beside the editor's.
#include "editor/workbench.hpp"

namespace joinlab::ui {

Workbench::Rooting Workbench::rooting() const {
  const bool explores = explorer() != nullptr && explorer()->has_trees();
  return {explores ? model_->name(explorer()->tree().order.front()) : root_name_, index_,
          editor_.depth()};
}

void Workbench::set_root(const std::string& name, std::size_t index) {
  if (explorer() != nullptr && explorer()->has_trees()) {
    const EdgeId root = model_->named().edge_names.find(name);
    if (root == none<EdgeId> || !model_->graph().members(root).empty())
      explore([&](Explorer& explorer) { explorer.set_root(root); });
    return;
  }
  root_name_ = name;
  ++fit_revision_;
  restart(index);
}

void Workbench::choose_root(EdgeId root) {
  if (is_graded() && is_on_stop()) return;
  const Rooting before = rooting();
  set_root(model_->name(root), 0);
  if (before.name == model_->name(root) && before.index == 0) return;
  earlier_roots_.push_back(before);
  later_roots_.clear();
  editor_.forget_redo();
}

void Workbench::set_links(Script links) {
  selection_.clear();
  if (links != script_) {
    earlier_roots_.push_back({"", 0, editor_.depth(), std::exchange(script_, std::move(links))});
    later_roots_.clear();
    editor_.forget_redo();
  }
  rerun(0);
}

bool Workbench::travel(std::vector<Rooting>& from, std::vector<Rooting>& to) {
  if (from.empty() || from.back().depth != editor_.depth()) return false;
  const Rooting root = std::move(from.back());
  from.pop_back();
  if (root.links) {
    to.push_back({"", 0, root.depth, std::exchange(script_, *root.links)});
    selection_.clear();
    rerun(0);
    return true;
  }
  to.push_back(rooting());
  set_root(root.name, root.index);
  return true;
}

void Workbench::undo() {
  if (can_undo() && !travel(earlier_roots_, later_roots_))
    change([](Editor& editor) { editor.undo(); });
}

void Workbench::redo() {
  if (travel(later_roots_, earlier_roots_)) return;
  // Unlike a new edit, one that is redone keeps what comes after it.
  std::vector<Rooting> later = std::move(later_roots_);
  change([](Editor& editor) { editor.redo(); });
  later_roots_ = std::move(later);
}

}  // namespace joinlab::ui
