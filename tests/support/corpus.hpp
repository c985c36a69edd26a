// Real files with known answers, from the folder that JOINLAB_CORPUS names.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace joinlab::test {

struct CorpusFile {
  std::string name;
  std::string bytes;
  /// By the column names of ANSWERS.tsv.
  std::map<std::string, std::string> answers;
};

/// The files whose path starts with one of the prefixes. Skips the test if there is no corpus.
std::vector<CorpusFile> corpus_files(const std::vector<std::string>& prefixes);

}  // namespace joinlab::test
