#include "protocol/random_program.h"

#include <array>
#include <random>
#include <span>
#include <string_view>

namespace cocoa::testing {
namespace {

// A grammar. In a rule, @E is an expression, @S a statement, @V a variable, @K a key, @N the number
// of a function or field, and @P the page's own number. The first rules of each kind end a branch.
constexpr std::size_t kLeafExpressions = 6;
constexpr std::array kExpressions{"@V",
                                  "@V",
                                  "$_GET[@K]",
                                  "$_COOKIE[@K]",
                                  "'text'",
                                  "@V[@K]",
                                  "@E . @E",
                                  "\"<a href='{@V}'>\"",
                                  "\"SELECT a FROM t WHERE b = '\" . @E . \"'\"",
                                  "p@P_f@N(@E, @E)",
                                  "p@P_f@N(@E, @E)",
                                  "htmlspecialchars(@E)",
                                  "addslashes(@E)",
                                  "intval(@E)",
                                  "urldecode(@E)",
                                  "trim(@E)",
                                  "unknown_call(@E)",
                                  "[@K => @E, @E]",
                                  "(@E ? @E : @E)",
                                  "(new Box@P(@E))->get()",
                                  "$box->field@N",
                                  "Box@P::$shared",
                                  "implode(',', [@E, @E])",
                                  "(function ($a) use ($b) { return @E; })(@E)",
                                  "sprintf('<b>%s</b>', @E)",
                                  "$_SESSION[@K]"};

constexpr std::size_t kLeafStatements = 14;
constexpr std::array kStatements{"@V = @E;",
                                 "@V = @E;",
                                 "@V = @E;",
                                 "@V .= @E;",
                                 "@V[@K] = @E;",
                                 "$box->field@N = @E;",
                                 "Box@P::$shared = @E;",
                                 "$_SESSION[@K] = @E;",
                                 "echo @E;",
                                 "mysqli_query($db, @E);",
                                 "system(@E);",
                                 "header('Location: ' . @E);",
                                 "[@V, @V] = @E;",
                                 "?><p><?= @E ?></p><?php",
                                 "if (@E) {\n@S\n@S\n} else {\n@S\n}",
                                 "if (is_numeric(@V)) {\n@S\n}",
                                 "while (@E) {\n@S\n@S\n}",
                                 "foreach (@E as @V => @V) {\n@S\n}",
                                 "try {\n@S\n@S\n} catch (Exception $e) {\n@S\n}",
                                 "if (@E) {\nreturn @E;\n}"};

constexpr std::string_view kClass = R"(<?php
class Box@P {
  public static $shared;
  public $field0, $field1, $field2;
  function __construct($a) { $this->field@N = $a; }
  function get() { return $this->field@N; }
}
$box = new Box@P($_POST[@K]);
)";

class Expander {
 public:
  explicit Expander(std::uint32_t seed) : seed_(seed), random_(seed) {}

  std::string expand(std::string_view rule, unsigned depth) {
    std::string text;
    for (std::size_t at = 0; at < rule.size(); ++at) {
      text += rule[at] == '@' ? symbol(rule[++at], depth) : std::string(1, rule[at]);
    }
    return text;
  }

 private:
  std::string symbol(char name, unsigned depth) {
    switch (name) {
      case 'E': return one_of(kExpressions, kLeafExpressions, depth);
      case 'S': return one_of(kStatements, kLeafStatements, depth);
      case 'V': return std::string("$") + "abcd"[random_() % 4];
      case 'K': return std::array{"'x'", "'y'", "0", "$c"}[random_() % 4];
      case 'N': return std::to_string(random_() % 3);
      default: return std::to_string(seed_);
    }
  }

  std::string one_of(std::span<const char* const> rules, std::size_t leaves, unsigned depth) {
    constexpr unsigned kMaxDepth = 3;
    return expand(rules[random_() % (depth < kMaxDepth ? rules.size() : leaves)], depth + 1);
  }

  std::uint32_t seed_;
  std::mt19937 random_;
};

}  // namespace

std::string random_program(std::uint32_t seed) {
  std::string rule(kClass);
  for (const char* number : {"0", "1", "2"}) {
    rule.append("function p@P_f").append(number);
    rule.append("($a, $b) {\nglobal $box;\n@S\n@S\nreturn @E;\n}\n");
  }
  for (int statement = 0; statement < 12; ++statement) rule += "@S\n";
  return Expander(seed).expand(rule, 0);
}

}  // namespace cocoa::testing
