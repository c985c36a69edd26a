// Tabs of one browser, with a plain stand-in for the page's Markdown library.
#pragma once

#include "course/courses.hpp"
#include "joinlab/text/ascii.hpp"
#include "session/stepping.hpp"

namespace joinlab::test {

inline std::vector<ui::MarkdownBlock> plain_blocks(const std::string& source) {
  using Kind = ui::MarkdownBlock::Kind;
  std::vector<ui::MarkdownBlock> blocks;
  for (Scanner in(source); !in.at_end(); in.accept('\n')) {
    const std::size_t line = in.line_at(in.offset());
    const Kind kind = in.accept("# ")    ? Kind::title
                      : in.accept("## ") ? Kind::heading
                      : in.accept("```") ? Kind::fence
                                         : Kind::prose;
    const std::string text(in.take_line());
    ui::MarkdownBlock& block = blocks.emplace_back(ui::MarkdownBlock{kind, text, "", line});
    if (kind == Kind::prose) block.text += "\n";
    if (kind != Kind::fence) continue;
    block.tag = std::exchange(block.text, "");
    while (in.accept('\n') && !in.accept("```"))
      block.text.append(block.text.empty() ? "" : "\n").append(in.take_line());
  }
  return blocks;
}

inline std::string plain_markdown(const std::vector<ui::MarkdownBlock>& blocks) {
  using Kind = ui::MarkdownBlock::Kind;
  std::string source;
  for (const ui::MarkdownBlock& block : blocks) {
    source += block.kind == Kind::title     ? "# "
              : block.kind == Kind::heading ? "## "
              : block.kind == Kind::fence   ? "```" + block.tag + "\n"
                                            : "";
    source += block.text + (block.text.ends_with('\n') ? "" : "\n");
    if (block.kind == Kind::fence) source += "```\n";
  }
  return source;
}

inline ui::Platform plain_platform(ui::Storage storage = ui::memory_storage()) {
  return {.storage = std::move(storage),
          .read_markdown = plain_blocks,
          .write_markdown = plain_markdown,
          .nests_deeper_than = [](const std::string&, std::size_t) { return false; },
          .plain_paragraphs = [](const std::string& text) { return std::vector{text}; },
          .fold_name =
              [](std::string name) {
                std::erase(name, ' ');
                return lower_case(name);
              },
          .sorts_before = std::less<>()};
}

/// It hears of no other tab's writing unless a test tells it.
struct Tab {
  ui::Session session;
  ui::Courses courses{session};
  ui::CoursePlayer& player = courses.player;

  explicit Tab(const ui::Storage& storage) {
    courses.platform = plain_platform(storage);
    courses.notes_looking_ahead = true;
  }

  void play(const std::string& source, std::size_t stop = 0) {
    player.play(ui::read_course(source, courses.platform), "#course1.x", stop);
    courses.follow_session();
  }

  void answer_rightly() {
    ui::seek(session, SIZE_MAX);
    const ui::Question question = *session.assessment.question();
    const bool takes_all = question.form == ui::Question::Form::all;
    for (const ui::Thing thing : takes_all ? question.right : ui::Things{question.right.front()})
      session.assessment.pick(thing);
    if (takes_all) session.assessment.check();
    courses.follow_session();
  }

  std::string marks_at(std::size_t stop) const {
    const ui::Course& course = player.playing()->course();
    return ui::marks_at(course, stop,
                        ui::student_at(course, stop, player.hand_in(""), courses.platform))
        .in_words();
  }
};

}  // namespace joinlab::test
