#include <catch_amalgamated.hpp>
#include <set>

#include "joinlab/text/utf8.hpp"
#include "text/glossary.hpp"
#include "text/rich.hpp"
#include "text/short_names.hpp"

namespace joinlab::test {

using namespace ui;

TEST_CASE("A name that looks like a pattern stays text") {
  CHECK(say("{} and {}", "{}", "%s##").plain() == "{} and %s##");
}

TEST_CASE("Wrapping keeps every word and every line within the width") {
  const Rich text = say("Join {} and {} now.", Rich("order_line").in_bold(), std::string(60, 'w'));
  std::string letters;
  for (const Rich& line : wrap(text, {14}, 120)) {
    CHECK(line.width({14}) <= 120);
    letters += line.plain();
  }
  std::erase(letters, ' ');
  CHECK(letters == "Joinorder_lineand" + std::string(60, 'w') + "now.");
}

TEST_CASE("Long names get short labels that still differ") {
  const std::string stem(40, 'x');
  const std::vector<std::string> names{"short", stem + "1" + stem, stem + "2" + stem,
                                       "customer_address_history_street",
                                       "customer_address_history_city"};
  const std::vector<std::string> labels = short_names(names);
  CHECK(labels.front() == "short");
  CHECK(std::set(labels.begin(), labels.end()).size() == names.size());
  for (const std::string& label : labels) CHECK(character_count(label) <= 26);
}

TEST_CASE("Terms are found as whole words, the longest first") {
  std::vector<std::string_view> found;
  for (const TermUse& use :
       find_terms("Join trees appear near the up-separator in O(N), and No Γ."))
    found.push_back(use.term->word);
  CHECK(found == std::vector<std::string_view>{"join tree", "up-separator", "N", "Γ"});
}

}  // namespace joinlab::test
