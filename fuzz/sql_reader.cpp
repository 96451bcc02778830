// Any bytes are read as SQL, and what the reader says names only holes that the text has.
// fuzz-links: cocoa_sql
// fuzz-seeds: tests/sql/seeds
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "sql/statement.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  namespace sql = cocoa::sql;
  std::string text(data, data + size);
  std::replace(text.begin(), text.end(), '@', sql::kHole);  // So that the seeds are plain text.
  const auto holes = static_cast<sql::Hole>(std::count(text.begin(), text.end(), sql::kHole));
  const auto check = [&](sql::Hole hole) {
    if (hole >= holes) std::abort();
  };
  const sql::Reading reading = sql::read(text);
  for (const sql::Question& question : reading.questions) check(question.hole);
  for (const sql::Statement& statement : reading.statements) {
    for (const sql::Assignment& assignment : statement.assignments) {
      if (assignment.column_hole) check(*assignment.column_hole);
      for (const sql::Input& input : assignment.value.inputs) {
        if (input.kind != sql::Input::Kind::Parameter) check(input.hole);
      }
    }
  }
  return 0;
}
