#include "support/corpus.hpp"

#include <catch_amalgamated.hpp>
#include <cstdlib>
#include <fstream>
#include <sstream>

namespace joinlab::test {
namespace {

std::vector<std::string> cells(const std::string& line) {
  std::vector<std::string> found;
  std::istringstream in(line);
  for (std::string cell; std::getline(in, cell, '\t');) found.push_back(cell);
  return found;
}

}  // namespace

std::vector<CorpusFile> corpus_files(const std::vector<std::string>& prefixes) {
  const char* const setting = std::getenv("JOINLAB_CORPUS");
  if (setting == nullptr) SKIP("JOINLAB_CORPUS is not set");
  const std::string folder = std::string(setting) + "/corpus/";

  std::ifstream table(folder + "ANSWERS.tsv");
  std::string line;
  std::getline(table, line);
  const auto columns = cells(line);
  std::vector<CorpusFile> files;
  while (std::getline(table, line)) {
    const auto wanted = [&](const std::string& prefix) { return line.starts_with(prefix); };
    if (std::none_of(prefixes.begin(), prefixes.end(), wanted)) continue;
    const auto row = cells(line);
    std::ostringstream bytes;
    bytes << std::ifstream(folder + row[0], std::ios::binary).rdbuf();
    files.push_back({row[0], bytes.str(), {}});
    for (std::size_t at = 1; at < row.size(); ++at) files.back().answers[columns[at]] = row[at];
  }
  REQUIRE_FALSE(files.empty());
  return files;
}

}  // namespace joinlab::test
