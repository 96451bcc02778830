#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>

#include "itl/check.h"
#include "itl/print.h"
#include "php/lower.h"

namespace cocoa::testing {

/// Lowers `text`, and expects a well-formed unit.
inline itl::Unit lowered(std::string_view text, const std::string& path = "a.php") {
  itl::Unit unit = php::lower(path, text);
  EXPECT_EQ(itl::find_defect(unit), "") << text.substr(0, 200);
  return unit;
}

/// The statements outside functions, on one line.
inline std::string code_of(const itl::Unit& unit) {
  std::string code;
  for (const itl::NodeId statement : unit.children_of(unit.nodes[unit.body])) {
    code += (code.empty() ? "" : " ") + itl::to_expression(unit, statement);
  }
  return code;
}

struct Lowers {
  std::string_view source;
  std::string_view itl;
};

/// Each source, after `prefix`, is valid and gives its ITL with both parsers.
inline void expect_all(std::initializer_list<Lowers> cases, std::string_view prefix = "<?php ",
                       const std::string& path = "a.php") {
  for (const Lowers& each : cases) {
    const std::string text = std::string(prefix).append(each.source);
    const itl::Unit unit = lowered(text, path);
    EXPECT_EQ(code_of(unit), each.itl) << each.source;
    EXPECT_TRUE(unit.problems.empty()) << each.source;
    EXPECT_EQ(itl::to_text(php::lower(path, text, php::Parser::Recovering)), itl::to_text(unit));
  }
}

inline std::string repeated(std::string_view piece, std::size_t count) {
  std::string text;
  for (std::size_t i = 0; i < count; ++i) text += piece;
  return text;
}

}  // namespace cocoa::testing
