// A variable is one vertex wherever it stands, so ∃ must not give one name to two variables.
#include <map>

#include "joinlab/formats/typed/rule_parts.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::typed {
namespace {

class QuantifierCheck {
 public:
  explicit QuantifierCheck(Grammar& grammar) : grammar_(grammar) {}

  /// A quantifier reaches to the end of the brackets that it stands in.
  void check(Tokens tokens) {
    std::vector<std::string_view> bound_here;
    for (const Token& token : tokens) {
      if (token.is(Sign::quantifier)) bind(token, bound_here);
      const bool is_relation = &token != &tokens.back() && (&token + 1)->is(Sign::group);
      if (token.is(Sign::word) && !is_relation &&
          names_.emplace(token.text, Binding::in_reach).first->second == Binding::ended)
        refuse(token, token.text);
      check(token.inside);
    }
    for (const std::string_view name : bound_here) names_[name] = Binding::ended;
  }

 private:
  enum class Binding { in_reach, ended };

  void bind(const Token& quantifier, std::vector<std::string_view>& bound) {
    constexpr Characters separators(" \t,.:");
    Scanner in(quantifier.text);
    in.accept("∃");
    for (in.skip(separators); !in.at_end(); in.skip(separators)) {
      const std::string_view name = bound.emplace_back(in.take_until(separators));
      if (!names_.emplace(name, Binding::in_reach).second) refuse(quantifier, name);
    }
  }

  void refuse(const Token& token, std::string_view name) {
    grammar_.object(token, "quantifier",
                    in_quotes(name) +
                        " names two variables, as ∃ binds it in only a part of the formula. Rename "
                        "one of them.");
  }

  Grammar& grammar_;
  /// Those that were met so far.
  std::map<std::string_view, Binding> names_;
};

}  // namespace

void check_quantifiers(Grammar& grammar, Tokens body) { QuantifierCheck(grammar).check(body); }

}  // namespace joinlab::typed
