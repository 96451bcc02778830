#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>
#include <string>

#include "sql/statement.h"

namespace cocoa::sql {
namespace {

std::string listed(const std::vector<Column>& columns) {
  std::string text;
  for (const Column& each : columns) text += " " + each.table + "." + each.name;
  return text;
}

std::string listed(const std::vector<Input>& inputs) {
  std::string text;
  for (const Input& each : inputs) {
    const std::string hole = std::to_string(each.hole);
    if (each.kind == Input::Kind::Quoted) text += (each.is_at_start ? " '@" : " '..@") + hole + "'";
    if (each.kind == Input::Kind::Bare) text += " @" + hole;
    if (each.kind == Input::Kind::Parameter)
      text +=
          each.name.empty() ? " ?" + std::to_string(each.position.value_or(99)) : " :" + each.name;
  }
  return text;
}

/// What `sql`, in which '@' is a hole, moves, and then the holes that the reader asks about.
std::string moves(std::string sql) {
  std::replace(sql.begin(), sql.end(), '@', kHole);
  const Reading reading = read(sql);
  std::string text;
  for (const Statement& statement : reading.statements) {
    if (statement.kind != Statement::Kind::Select) text += statement.table + ": ";
    for (const Output& each : statement.outputs)
      text += each.label + " <" + listed(each.columns) + "; ";
    for (const Assignment& each : statement.assignments) {
      text += each.column_hole ? "@" + std::to_string(*each.column_hole)
              : each.position  ? "#" + std::to_string(*each.position)
                               : each.column;
      text += " <" + listed(each.value.columns) + listed(each.value.inputs) + "; ";
    }
    for (const Definition& each : statement.definitions)
      text += each.column + (each.holds_text ? " text; " : " number; ");
  }
  for (const Question& each : reading.questions) text += "@" + std::to_string(each.hole) + "? ";
  if (!text.empty()) text.pop_back();
  return text;
}

TEST(Select, FollowsAliasesAndJoins) {
  EXPECT_EQ(moves("SELECT u.name, g.name AS team, `g`.`Motto` m FROM users u "
                  "LEFT JOIN teams AS g ON (u.team = g.id) WHERE u.id = @"),
            "name < users.name; team < teams.name; m < teams.Motto;");
  EXPECT_EQ(moves("select title from a, b order by title"), "title < a.title b.title;");
  EXPECT_EQ(moves("SELECT b.*, a.x FROM (a INNER JOIN b ON a.i = b.i)"), "* < b.*; x < a.x;");
  EXPECT_EQ(moves("SELECT \"Name\"::text FROM public.\"People\""), "Name < people.Name;");
}

TEST(Select, LeavesOutWhatIsNotText) {
  EXPECT_EQ(moves("SELECT COUNT(a) n, a + 1 AS b, MD5(a) c, CAST(a AS UNSIGNED) d FROM t"),
            "n <; b <; c <; d <;");
  EXPECT_EQ(moves("SELECT CONCAT(a, ' ', LEFT(b, 3)) AS x, IF(c = 1, d, e) y, f || g z FROM t"),
            "x < t.a t.b; y < t.d t.e; z < t.f t.g;");
  EXPECT_EQ(moves("SELECT CASE a WHEN b THEN c ELSE d END AS x FROM t"), "x < t.c t.d;");
}

TEST(Select, LooksThroughNestedQueries) {
  EXPECT_EQ(moves("SELECT (SELECT name FROM u WHERE u.id = t.u) AS who FROM t"), "who < u.name;");
  EXPECT_EQ(moves("SELECT s.b FROM (SELECT a AS b, c FROM t) s"), "b < t.a;");
  EXPECT_EQ(moves("SELECT * FROM (SELECT a AS b FROM t) s"), "b < t.a;");
  EXPECT_EQ(moves("WITH w AS (SELECT * FROM t) SELECT a FROM w"), "a < t.a;");
  EXPECT_EQ(moves("SELECT a FROM t WHERE x UNION ALL SELECT b FROM u"), "a < t.a u.b;");
  EXPECT_EQ(moves("(SELECT a FROM t) UNION (SELECT b FROM u)"), "a < t.a u.b;");
}

TEST(Select, TakesClausesInAnyOrder) {
  EXPECT_EQ(moves("FROM t"), "* < t.*;");
  EXPECT_EQ(moves("FROM t SELECT a JOIN u SELECT u.b"), "a < t.a u.a; b < u.b;");
}

TEST(Tables, KeepWhatIsKnownOfTheirNames) {
  for (const char* table : {"@users", "`@users`", "{users}", "#__users", "`#__users`", "{{%users}}",
                            "{db_prefix}users", "%susers", "db.@Users"})
    EXPECT_EQ(moves(std::string("SELECT a FROM ") + table), "a < *users.a;") << table;
  EXPECT_EQ(moves("SELECT a FROM users@"), "a < users.a;");
  EXPECT_EQ(moves("SELECT a FROM visits_@"), "a < visits_*.a; @0?");
  EXPECT_TRUE(is_known_table("visits_*"));
  EXPECT_FALSE(is_known_table("wp_*"));
  EXPECT_FALSE(is_known_table("*"));
}

TEST(Questions, AreOnlyAboutStructure) {
  EXPECT_EQ(moves("@ LIMIT 1"), "@0?");
  EXPECT_EQ(moves("SELECT @ FROM @@ WHERE a = '@' ORDER BY @"), "* < *.*; @0? @2? @1?");
  EXPECT_EQ(moves("SELECT a FROM t @"), "a < t.a;");
  EXPECT_EQ(moves("SELECT u.a FROM t @"), "a < *u.a; @0?");
  EXPECT_EQ(moves("DELETE FROM @ WHERE a = @"), "");
}

TEST(Write, PairsColumnsWithValues) {
  EXPECT_EQ(moves("INSERT INTO t (a, `b`, c, d) VALUES ('@', 'it''s \\' @', NOW(), @)"),
            "t: a < '@0'; b < '..@1'; c <; d < @2;");
  EXPECT_EQ(moves("INSERT IGNORE t VALUES (NULL, \"@\")"), "t: #0 <; #1 < '@0';");
  EXPECT_EQ(moves("REPLACE INTO t SET a = '@', b = b + @"), "t: a < '@0'; b <;");
  EXPECT_EQ(moves("UPDATE t x SET x.a = CONCAT(a, '@'), b = MD5('@') WHERE c = '@'"),
            "t: a < t.a '@0'; b <;");
  EXPECT_EQ(moves("INSERT INTO t (a) VALUES (1) ON DUPLICATE KEY UPDATE b = '@'"),
            "t: a <; b < '@0';");
  EXPECT_EQ(moves("INSERT INTO t (a, b) SELECT c, d FROM u"), "t: a < u.c; b < u.d;");
}

TEST(Write, NumbersPlaceholders) {
  EXPECT_EQ(moves("UPDATE t SET a = ?, b = '?', c = MD5(?), d = ? WHERE e = ?"),
            "t: a < ?0; b <; c <; d < ?2;");
  EXPECT_EQ(moves("UPDATE t SET a = $2, b = :name, c = #{x}, d = {string:y}"),
            "t: a < ?1; b < :name; c < :x; d < :y;");
  EXPECT_EQ(moves("UPDATE t SET a = %d, b = '%s', c = %1$s"), "t: a <; b < ?1; c < ?0;");
}

TEST(Write, SaysWhichHoleNamesTheColumns) {
  EXPECT_EQ(moves("INSERT INTO t (@) VALUES (@)"), "t: @0 < @1; @0?");
  EXPECT_EQ(moves("INSERT INTO t (a, `@`, z) VALUES (?, '@', ?)"),
            "t: a < ?0; @0 < '@1'; z < ?1; @0?");
  EXPECT_EQ(moves("INSERT INTO t (`@`,``) VALUES (@)"), "t: @0 < @1; @0?");
  EXPECT_EQ(moves("UPDATE t SET @`@`='@'"), "t:  < @0; @1 < '@2'; @0? @1?");
  EXPECT_EQ(moves("UPDATE t SET a = @@ WHERE b"), "t: a < @0;  < @1; @1?");
}

TEST(Schema, TellsTextFromNumbers) {
  EXPECT_EQ(
      moves("-- tables\nCREATE TABLE IF NOT EXISTS `t` (id int(11), a varchar(9) DEFAULT ',', "
            "b DECIMAL(4, 2), PRIMARY KEY (id)) ENGINE=x; ALTER TABLE t ADD COLUMN c TEXT, "
            "CHANGE b d date, DROP a"),
      "t: id number; a text; b number; t: c text; d number;");
  EXPECT_EQ(moves("CREATE TABLE t (id INTEGER PRIMARY KEY AUTOINCREMENT, n INT)"), "t:");
}

TEST(Reader, EndsOnAnyTextAndNamesOnlyItsHoles) {
  constexpr std::array kPieces{"SELECT ",
                               "FROM ",
                               "INSERT INTO ",
                               "UPDATE ",
                               "SET ",
                               "VALUES ",
                               "WITH ",
                               "UNION ",
                               "JOIN ",
                               "CASE ",
                               "END ",
                               "AS ",
                               "OVER ",
                               "\x01",
                               "(",
                               ")",
                               ",",
                               "=",
                               "'",
                               "`",
                               "a",
                               ".",
                               "*",
                               "?",
                               "{",
                               "}",
                               "::",
                               " ",
                               ";",
                               "\\",
                               "%s",
                               "#__",
                               "1",
                               "ALTER TABLE ",
                               "CREATE TABLE "};
  std::mt19937 random(12);
  for (int round = 0; round < 20'000; ++round) {
    std::string text = kPieces.at(random() % 4);
    for (auto count = random() % 24; count > 0; --count)
      text += kPieces.at(random() % kPieces.size());
    const auto holes = static_cast<Hole>(std::count(text.begin(), text.end(), kHole));
    const Reading reading = read(text);
    for (const Question& each : reading.questions) ASSERT_LT(each.hole, holes) << text;
    for (const Statement& statement : reading.statements) {
      for (const Assignment& each : statement.assignments) {
        for (const Input& input : each.value.inputs)
          ASSERT_TRUE(input.kind == Input::Kind::Parameter || input.hole < holes) << text;
      }
    }
  }
  EXPECT_EQ(read("SELECT " + std::string(100'000, '(')).statements.size(), 0U);
}

}  // namespace
}  // namespace cocoa::sql
