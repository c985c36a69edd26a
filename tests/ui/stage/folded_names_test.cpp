// What must stay true where there is no room for all names.
#include "ui/lessons/runs.hpp"
#include "ui/pages.hpp"

namespace joinlab::test {

using namespace ui;

namespace {

/// It has twins that are shared, and more tables than a laptop can show unfolded.
constexpr std::string_view clinic = R"(ward(ward_code, ward_title, floor_number)
doctor(doctor_id, given_name, family_name, speciality, ward_code)
patient(patient_id, patient_name, born_on, insurer_id)
insurer(insurer_id, insurer_name, billing_address)
visit(patient_id, visit_date, visit_slot, doctor_id)
lab_result(patient_id, visit_date, visit_slot, test_name, measured_value)
prescription(patient_id, visit_date, visit_slot, drug_code, daily_dose)
drug(drug_code, brand_name, maker_id)
maker(maker_id, maker_name, home_country)
invoice(invoice_number, amount_due, due_date, insurer_id)
shift(shift_id, starts_at, ends_at, doctor_id)
)";

struct Clinic : Page {
  Clinic() { open(clinic, ""); }

  std::size_t folded_count() {
    const std::vector<SceneItem> vertices = items("vertex", "hypergraph");
    return static_cast<std::size_t>(std::count_if(
        vertices.begin(), vertices.end(), [](const SceneItem& item) { return item.is_folded; }));
  }

  void go_to_question(const std::string& words) {
    Assessment& assessment = session.assessment;
    assessment.set_predicting(true);
    for (assessment.seek(SIZE_MAX); assessment.question() != nullptr; assessment.seek(SIZE_MAX)) {
      if (assessment.question()->prompt.plain().find(words) != std::string::npos) return;
      assessment.give_up();
    }
    FAIL("No question has " << words);
  }
};

}  // namespace

TEST_CASE_METHOD(Clinic, "In Predict, a click on a folded label answers with all of its twins") {
  go_to_question("up-separator of lab_result");
  REQUIRE(centre_of("vertex", "visit_date") == centre_of("vertex", "visit_slot"));
  const Quiz& quiz = *session.assessment.quiz();
  for (const std::size_t picked : {2U, 0U, 2U}) {
    click("vertex", "visit_date");
    CHECK(quiz.picked().size() == picked);
  }
  click("vertex", "patient_id");
  use("check");
  CHECK(quiz.right() == 1);
}

TEST_CASE_METHOD(Clinic,
                 "A name in the list of a fold is picked alone, and the label picks the rest") {
  go_to_question("up-separator of lab_result");
  const Vec2 label = centre_of("vertex", "visit_date");
  pointer({label}, now);
  REQUIRE(centre_of("vertex", "visit_slot") != label);
  click("vertex", "visit_slot");
  CHECK(session.assessment.quiz()->picked().size() == 1);
  click(label);
  CHECK(session.assessment.quiz()->picked().size() == 2);
}

TEST_CASE_METHOD(Clinic,
                 "After a drag, twins stay folded, and unfold while the picture is enlarged") {
  const std::size_t folded = folded_count();
  REQUIRE(folded > 0);
  const Vec2 grip = centre_of("vertex", "doctor_id");
  drag({grip, grip + Vec2{9, 9}});
  REQUIRE(session.editor.document().placing == Document::Placing::by_hand);
  CHECK(folded_count() == folded);
  use("enlarge hypergraph");
  CHECK(folded_count() == 0);
  const Rect area = place_of("view", "hypergraph").value_or(Rect());
  for (const SceneItem& vertex : items("vertex", "hypergraph"))
    CHECK((area.contains(vertex.rect.min) && area.contains(vertex.rect.max) &&
           vertex.text_size >= 10));
  use("enlarge hypergraph");
  CHECK(folded_count() == folded);
}

TEST_CASE_METHOD(Clinic, "Enlarging unfolds a drawing that is laid out automatically") {
  use("enlarge hypergraph");
  CHECK(folded_count() == 0);
}

TEST_CASE_METHOD(Clinic, "Predict leaves each vertex where it was") {
  const Vec2 place = centre_of("vertex", "doctor_id");
  use("predict");
  CHECK(centre_of("vertex", "doctor_id") == place);
}

TEST_CASE("A handful of vertices is not folded in any room") {
  Session session;
  open(session, "Customers: customer name city\nOrders: order customer date");
  CHECK_THAT(text_in(session, "hypergraph", {200, 90}), !Catch::Matchers::ContainsSubstring("+"));
}

TEST_CASE("A tree node folds only the vertices that no other hyperedge has") {
  Session session;
  open(session,
       "Orders: placed_on order_status total_price customer_id warehouse_id carrier_id\n"
       "Customers: customer_id\nWarehouses: warehouse_id\nCarriers: carrier_id");
  CHECK_THAT(text_in(session, "tree", {1200, 800}),
             Catch::Matchers::ContainsSubstring("customer_id warehouse_id carrier_id +3\n"));
}

TEST_CASE(
    "On a schema of a dozen tables, no sentence or question counts things in place of naming "
    "them") {
  Session session;
  open(session, clinic);
  const auto counts_names = Catch::Matchers::Matches(".* and \\d+ more.*");
  for (const Lesson& lesson : lessons()) {
    if (lesson.works_on == Lesson::WorksOn::graph) continue;
    choose_lesson(session, lesson);
    const Run& run = session.playback.run();
    for (std::size_t at = 0; at < run.step_count(); ++at) {
      CAPTURE(lesson.id, at);
      CHECK_THAT(run.step(at).narration(), !counts_names);
      if (const auto question = run.question(at))
        CHECK_THAT(question->prompt.plain(), !counts_names);
    }
  }
}

TEST_CASE("A set of any length and in any room never counts a single name") {
  const Model model = model_of(document_from(clinic));
  Things things;
  for (const VertexId vertex : model.graph().vertices()) {
    things.emplace_back(vertex);
    for (const Rich& text : {model.set(things), model.prose(things), model.set(things, 24)})
      CHECK_THAT(text.plain(), !Catch::Matchers::ContainsSubstring(" 1 more"));
  }
  CHECK_THAT(model.set(things).plain(), Catch::Matchers::EndsWith(" more}"));
}

}  // namespace joinlab::test
