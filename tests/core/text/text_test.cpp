#include <catch_amalgamated.hpp>

#include "joinlab/text/csv.hpp"
#include "joinlab/text/decode.hpp"
#include "joinlab/text/utf8.hpp"

namespace joinlab::test {

using namespace std::string_view_literals;

TEST_CASE("Each encoding gives the same text") {
  const std::string_view bytes =
      GENERATE("\xEF\xBB\xBFu \xC3\xA9\xE2\x82\xAC\r\n"sv, "u \xE9\x80\r"sv,
               "\xFF\xFEu\0 \0\xE9\0\xAC\x20\n\0"sv, "\xFE\xFF\0u\0 \0\xE9\x20\xAC\0\n"sv,
               "u\0 \0\xE9\0\xAC\x20\n\0"sv, "\0u\0 \0\xE9\x20\xAC\0\n"sv);
  std::vector<std::string> notices;
  CHECK(decode_text(bytes, notices) == "u é€\n");
}

TEST_CASE("Bytes that are no text are refused") {
  std::vector<std::string> notices;
  for (const std::string_view bytes :
       {"\xFF\xFEu\0\x00\xD8"sv, "\xFF\xFEu\0v"sv, "u\x81"sv, "u\x02"sv})
    CHECK_THROWS_AS(decode_text(bytes, notices), ReadError);
}

TEST_CASE("Accents compose wherever they stand in a long text") {
  std::string apart;
  std::string whole;
  for (int count = 0; count < 2000; ++count) {
    apart += "e\u0301\u0436 ";
    whole += "\u00e9\u0436 ";
  }
  CHECK(composed(apart) == whole);
}

TEST_CASE("XML gets no markup and no character that it cannot hold") {
  CHECK(xml_escaped("<u & \"v\">\uFFFF") == "&lt;u &amp; &quot;v&quot;&gt;\uFFFD");
}

TEST_CASE("A row ends at the first line break outside quotes") {
  Scanner in("u; \"v;\"\"\nw\" ;\nx");
  const Row row = take_row(in, ';', CellQuotes::double_only);
  REQUIRE(row.size() == 3);
  CHECK(
      (row[0].text == "u" && row[1].text == "v;\"\nw" && row[1].is_quoted && row[2].text.empty()));
  CHECK(in.rest() == "\nx");
}

}  // namespace joinlab::test
