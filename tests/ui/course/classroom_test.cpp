#include <catch_amalgamated.hpp>

#include "ui/course/tabs.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

void hand_in_to(Classroom& classroom, const char* name, const char* time, const char* answers) {
  classroom.receive(write_hand_in({{name, time, {{actions_from(answers)}}},
                                   "# T\n## A\n```stop\nlesson: gyo\ntask: predict\n```\n"}));
  classroom.keep_arrivals();
}

}  // namespace

TEST_CASE("A student's latest hand-in counts, in whatever order and tab they arrive") {
  const Platform platform = plain_platform();
  Classroom first(platform);
  Classroom second(platform);
  hand_in_to(first, "ada", "2026-03-02T00:00:00Z", "s;s");
  hand_in_to(second, "Ada", "2026-03-01T00:00:00Z", "s");
  hand_in_to(first, "Ada", "", "s;s;s");
  hand_in_to(second, "bo", "", "s");
  const auto latest = [&] { return second.tables().at(0).rows.at(0).at(0); };
  CHECK((second.tables().at(0).rows.size() == 2 && second.tables().at(0).hand_in_count() == 4));
  CHECK(latest()->hand_in.name == "ada");
  CHECK(most_missed(second.tables().at(0)).at(0).asked == 2);

  // The same work once more is no further hand-in, but it is the latest again.
  hand_in_to(second, "Ada", "2026-03-03T00:00:00Z", "s");
  CHECK((second.tables().at(0).hand_in_count() == 4 && latest()->hand_in.name == "Ada"));
  first.remove(latest()->key);
  CHECK(first.tables().at(0).hand_in_count() == 3);
  first.bring_back();
  CHECK(first.tables().at(0).hand_in_count() == 4);
}

TEST_CASE("A stored hand-in that cannot be marked is named, and stays in the storage") {
  const Platform platform = plain_platform();
  platform.storage.write("hand-ins", R"({"handIns":[{"id":"x","name":"Cy","works":7}]})");
  Classroom classroom(platform);
  hand_in_to(classroom, "Bo", "", "s");
  CHECK(classroom.take_faults() ==
        std::vector<std::string>{"The hand-in of “Cy” was skipped. It is damaged."});
  CHECK(platform.storage.read("hand-ins").find(R"("works":7)") != std::string::npos);
}

TEST_CASE("The table says where a corrected misreading has changed a task") {
  const auto marked = [](const std::string& text, const char* time,
                         const char* settings = "lesson: gyo\n") {
    const Platform platform = plain_platform();
    Classroom classroom(platform);
    classroom.receive(write_hand_in({{"Ada", time, {{actions_from("s;s")}}},
                                     "# T\n## A\n```stop\ntask: predict\n" + std::string(settings) +
                                         "```\n```hypergraph\n" + text + "\n```\n"}));
    classroom.keep_arrivals();
    const MarkTable table = classroom.tables().at(0);
    const Marks marks = table.rows.at(0).at(0)->marks.at(0);
    CHECK(changed_tasks_notice(table).empty() == !marks.is_task_changed);
    CHECK(marks_csv(table, platform).ends_with("corrected one.\"\r\n") == marks.is_task_changed);
    return marks;
  };
  CHECK(marked("A(u) :− P(u, v), T(v, w)", "").in_words().ends_with("task changed"));
  CHECK(marked("A(u) :− P(u, v), T(v, w)", "", "lesson: gyo\ntree: 1 2, 2 3\n").is_task_changed);
  for (const char* text :
       {",P,T\nu,1,NA\nv,1,1", "set P T\nnode\nu 1 0\nv 1 1", "P(u, v)\nPK(u)\nT(v)",
        "A(u) :- P(u, ``k''), T(u, ``k'')", "P(u (PS), v), T(u (FS))", ",P,T\nu,Y,N\nv,Y,Y",
        "A(u) :- P(u, 2021-03-04), T(u)"})
    CHECK(marked(text, "").is_task_changed);
  // With its head as a hyperedge, this was acyclic. Now the lesson has nothing to ask.
  CHECK(marked("A(u, v, w) :− P(u, v), T(v, w), S(w, u)", "", "lesson: rehang\nsteps: 2-5\n")
            .is_task_changed);
  CHECK_FALSE(marked("A(u) :− P(u, v), T(v, w)", "2027-01-01T00:00:00Z").is_task_changed);
  CHECK_FALSE(marked("A(u) :- P(u, v), T(v, w)", "").is_task_changed);
  // Only the lesson on semijoins depends on a rule's constants, and on what a script does to rows.
  const std::string script =
      "CREATE TABLE p (u, v); CREATE TABLE t (v); INSERT INTO p VALUES (1, 2); INSERT INTO t "
      "VALUES (3);";
  const std::string query = "SELECT u FROM p JOIN t USING (v)";
  const auto has_other_rows = [&](const std::string& text) {
    return marked(text, "", "lesson: semijoins\n").is_task_changed;
  };
  CHECK(has_other_rows("A(u) :- P(u, v), T(v, 'k')"));
  CHECK(has_other_rows("A(u) :- P(u, v), P(v, w)"));
  CHECK(has_other_rows(script + "UPDATE t SET v = 2;" + query));
  CHECK_FALSE(has_other_rows("A(u) :- P(u, v), T(v, w)"));
  CHECK_FALSE(has_other_rows(script + query));
  CHECK_FALSE(marked("A(u) :- P(u, v), T(v, 'k')", "").is_task_changed);
  CHECK_FALSE(marked("SELECT 1 FROM p, t WHERE u = v", "").is_task_changed);
  // Detection refuses this now, and it opens as the list that it was.
  CHECK(marked("u -> v\nv w!", "").in_words() == marked("u x v\nv w", "").in_words());
}

}  // namespace joinlab::test
