// The owner of the teacher's pile of hand-ins. This browser keeps the pile, so links that are
// opened one by one add up. Each change starts from what the storage holds now.
#pragma once

#include "course/course_file.hpp"
#include "course/mark_table.hpp"

namespace joinlab::ui {

class Classroom {
 public:
  static constexpr std::size_t most_hand_ins = 1000;

  explicit Classroom(const Platform& platform) : platform_(platform) {}

  /// Takes over what another tab has written, and returns whether there was anything.
  bool follow_storage();
  /// Marking takes time, so the host asks for one stored hand-in after another, until this is
  /// false.
  bool mark_next();
  /// A sentence for each stored hand-in that could not be marked, since the last call.
  std::vector<std::string> take_faults() { return std::exchange(faults_, {}); }

  /// Marks the text of a hand-in, or throws std::invalid_argument with the cause. It joins the pile
  /// with the next `keep_arrivals`.
  void receive(std::string text);
  void keep_arrivals();

  /// Takes the `key` of a hand-in, or the id of a course for all of its hand-ins.
  void remove(const std::string& key);
  bool can_bring_back() const { return !removed_.empty(); }
  /// Undoes the latest `remove`.
  void bring_back();

  /// A table for each course with marked hand-ins, the largest first. They last until a change.
  std::vector<MarkTable> tables() const;

 private:
  struct Entry {
    std::string course_id;
    /// The entry as the storage holds it. One that cannot be read is written back as it was.
    std::string json;
    std::optional<MarkedHandIn> marked;
    bool is_faulty = false;
  };

  const CourseFile& course_with(const std::string& id);
  Entry entry_for(const std::string& course_id, HandIn hand_in);
  void add(std::vector<Entry> entries);
  void keep();

  const Platform& platform_;
  std::string stored_;
  std::vector<Entry> pile_;
  std::vector<Entry> arrivals_;
  std::vector<Entry> removed_;
  /// These two go by the id of the course, and never lose an entry.
  std::map<std::string, std::string> sources_;
  std::map<std::string, CourseFile> courses_;
  /// Many students give the same answers, and a hand-in is marked again after each change
  /// elsewhere.
  std::map<std::string, Marks> known_marks_;
  std::vector<std::string> faults_;
};

}  // namespace joinlab::ui
