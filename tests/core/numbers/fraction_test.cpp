#include "joinlab/numbers/fraction.hpp"

#include <catch_amalgamated.hpp>

namespace joinlab::test {

TEST_CASE("Integers pass the size of a machine word and come back") {
  const Integer large = Integer(3).power(80);
  CHECK(large.decimal() == "147808829414345923316083210206383297601");
  CHECK(Integer::from_digits(large.decimal()) == large);
  CHECK((large + 5) % large == 5);
  CHECK((0 - large) / Integer(3).power(78) == -9);
  CHECK(gcd(large * 2, 36) == 18);
  CHECK((Integer(INT32_MAX) * INT32_MAX * INT32_MAX).decimal() == "9903520300447984150353281023");
  CHECK(0 - large < -1);
}

TEST_CASE("Fractions are read, added and written in lowest terms") {
  Fraction sum = Fraction::from_text("2/12").value();
  sum += Fraction::from_text("1.5").value();
  CHECK(sum.text() == "5/3");
  CHECK(sum.rounded_up().text() == "2");
  CHECK(Fraction(2).rounded_up() == 2);
  CHECK(sum > Fraction(3, 2));
  CHECK(sum.approximately() == Catch::Approx(5.0 / 3));
  for (const char* text : {"", "1/0", "-1", "1/", ".5", "1e3", "1/2/3"})
    CHECK_FALSE(Fraction::from_text(text));
}

}  // namespace joinlab::test
