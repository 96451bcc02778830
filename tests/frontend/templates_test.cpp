// What templates mean is tested by tests/cases/templates. These are about reading them.
#include <filesystem>
#include <random>

#include "frontend/loaded.h"

namespace cocoa::testing {
namespace {

/// The lines with problems in a tree of one file, with a space after each.
std::string problem_lines(const std::string& path, const std::string& text) {
  std::string lines;
  const frontend::Program program = loaded({{path, text}, {"z.php", "<?php new Smarty;"}});
  for (const itl::Problem& problem : program.units.at(0).problems)
    lines += std::to_string(problem.line) + ' ';
  return lines;
}

std::string blade_code(const std::string& text) {
  const frontend::Program program = loaded({{"a.blade.php", text}});
  const itl::Unit& unit = program.units.at(0);
  EXPECT_TRUE(unit.problems.empty()) << text;
  std::string code;
  for (const itl::NodeId statement : unit.children_of(unit.nodes[unit.body]))
    code += (code.empty() ? "" : " ") + itl::to_expression(unit, statement);
  return code;
}

TEST(Templates, HtmlIsReadOnlyIfTheProgramHasAnEngineForIt) {
  const std::map<std::string, std::string> pages{{"docs/a.html", "<p>Static</p>"},
                                                 {"theme/b.html", "{if $a}{/if}"},
                                                 {"theme/c.html", "<hr>"},
                                                 {"x/d.html", "{% if a %}{% endif %}"}};
  const auto with = [&](const std::string& code) {
    auto files = pages;
    files["z.php"] = "<?php " + code;
    return paths_of(loaded(files));
  };
  EXPECT_EQ(with(""), "z.php ");
  EXPECT_EQ(with("new Smarty;"), "theme/b.html theme/c.html z.php ");
  EXPECT_EQ(with("new Twig\\Environment($a);"), "x/d.html z.php ");
}

TEST(Templates, ThoseOfOtherEnginesAreListedAsSkipped) {
  const frontend::Program program = loaded({{"a.php", "<?php"},
                                            {"b.latte", "{$a}"},
                                            {"c.tpl", "<b>{NAME}</b>"},
                                            {"vendor/d.latte", ""}});
  ASSERT_EQ(program.skipped.size(), 2U);
  EXPECT_EQ(program.skipped[0].path, "b.latte");
  EXPECT_EQ(program.skipped[1].path, "c.tpl");
  EXPECT_FALSE(program.skipped[1].on_request);
}

TEST(Templates, ABundledEngineIsEmptiedButNotThePluginsBesideIt) {
  const frontend::Program program = loaded({
      {"lib/Smarty.class.php", "<?php class Smarty { function _compile_resource() {} }"},
      {"lib/plugins/modifier.escape.php", "<?php function smarty_modifier_escape($a) {}"},
      {"lib/plugins/modifier.own.php", "<?php function smarty_modifier_own($a) {}"},
      {"other/Smarty_Helper.php", "<?php class Smarty_Helper { function f() {} }"},
  });
  std::string sizes;
  for (const itl::Unit& unit : program.units) sizes += std::to_string(unit.functions.size());
  EXPECT_EQ(sizes, "0011");
}

TEST(Templates, ABrokenTagCostsOnlyItself) {
  EXPECT_EQ(
      problem_lines("a.twig", "{{ a }}\n{% if a + %}\n{{ b| }}\n{% endif %}\n{% for a in b %}"),
      "2 3 5 ");
  EXPECT_EQ(problem_lines("a.tpl", "{$a}\n{if $a ==}\n{$b|}\n{/if}\n{/foreach}"), "2 3 5 ");
  EXPECT_EQ(problem_lines("a.blade.php", "{{ $a }}\n\n{{ $a $b }}"), "3 ");
}

TEST(Templates, WaiversAreForTheirOwnLineOrTheNext) {
  EXPECT_EQ(
      waived_lines("a.twig", "{{ a }} {# cocoa-ignore #}\n<p>{#- cocoa-ignore: xss -#}\n{{ b }}"),
      "1 3 ");
  EXPECT_EQ(
      waived_lines(
          "a.blade.php",
          "{{-- cocoa-ignore: xss -- why --}}\n{!! $a !!}\n<?php // cocoa-ignore ?>\n{!! $b !!}"),
      "2 4 ");
  const frontend::Program program =
      loaded({{"a.tpl", "{* cocoa-ignore: xss -- ours *}\n{$a}"}, {"z.php", "<?php"}});
  ASSERT_EQ(program.units.at(0).suppressions.size(), 1U);
  EXPECT_EQ(program.units[0].suppressions[0].line, 2U);
  EXPECT_EQ(program.units[0].suppressions[0].reason, "ours");
}

TEST(Templates, CodeInBladeKeepsItsLineAndColumn) {
  const frontend::Program program = loaded({{"a.blade.php", "<p>\n  {!! f(\n   $far) !!}"}});
  const itl::Unit& unit = program.units.at(0);
  const auto variable =
      std::find_if(unit.nodes.begin(), unit.nodes.end(),
                   [](const itl::Node& node) { return node.op == itl::Op::Variable; });
  ASSERT_NE(variable, unit.nodes.end());
  EXPECT_EQ(variable->line, 3U);
  EXPECT_EQ(variable->column, 4U);
}

TEST(Blade, Output) {
  EXPECT_EQ(blade_code("<b>{!! $b !!}{{{ $c; }}}{{-- {{ $d }} --}}"),
            R"((Output "<b>") (Output $b) (Output (Call blade\e $c)))");
  EXPECT_EQ(blade_code("@{{ $a }} a@b.c @@if @media (x)"),
            R"itl((Output "{{ $a }} a@b.c ") (Output "@if @media (x)"))itl");
  EXPECT_EQ(blade_code("@verbatim{{ $a }}@endverbatim{{ open"),
            R"((Output "{{ $a }}") (Output "{{ open"))");
  EXPECT_EQ(blade_code("@extends('a')@include('b', ['c' => ')'])@csrf"),
            R"itl((Call blade\insert "b" (Array (Item "c" ")"))) (Call blade\insert "a"))itl");
  EXPECT_EQ(blade_code("@php $a = 1; @endphp @php($b = 2)"),
            R"((Assign $a 1) (Output " ") (Assign $b 2))");
}

TEST(Blade, Directives) {
  EXPECT_EQ(blade_code("@if ($a)-@elseif($b)+@else*@endif"),
            R"((If $a (Block (Output "-")) $b (Block (Output "+")) (Block (Output "*"))))");
  EXPECT_EQ(blade_code("@unless($a)@endunless!@isset($b)@endisset"),
            R"((If (Not $a) Block _) (Output "!") (If (IsSet $b) Block _))");
  EXPECT_EQ(blade_code("@foreach($a as $b)@continue($b)@break;@endforeach"),
            R"((Each $a _ $b (Block (If $b (Block (Continue 1)) _) (Break 1) (Output ";"))))");
  EXPECT_EQ(
      blade_code("@forelse($a as $b)-@empty+@endforelse"),
      R"((Each $a _ $b (Block (Output "-"))) (If (Call template\unknown) (Block (Output "+")) _))");
  EXPECT_EQ(blade_code("@switch($a)\n @case(1)-@default+@endswitch"),
            R"((Switch $a (Case (Block (Output "-")) 1) (Case (Block (Output "+")))))");
  EXPECT_EQ(
      blade_code("@if(1)@admin-@else+@endadmin*@endif"),
      R"((If 1 (Block (Output "-") (If (Call template\unknown) (Block (Output "+")) _) (Output "*")) _))");
}

TEST(Templates, StayWellFormedAndHighlightedWhenDamaged) {
  std::mt19937 random(1);
  std::vector<std::filesystem::path> paths;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(COCOA_SOURCE_DIR "/tests/cases/templates")) {
    if (entry.is_regular_file()) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  ASSERT_FALSE(paths.empty());
  for (int round = 0; round < 10; ++round) {
    std::map<std::string, std::string> files;
    for (const std::filesystem::path& path : paths) {
      const std::string text = source::read_file(path);
      const std::string name = std::to_string(files.size()) + '/' + path.filename().string();
      std::string& damaged = files[name] = text;
      damaged.erase(random() % text.size(), random() % 20);
      damaged.insert(random() % (damaged.size() + 1),
                     text.substr(random() % text.size(), random() % 20));
      EXPECT_EQ(frontend::highlight(languages::all(), name, damaged).size(), damaged.size());
    }
    loaded(files);
  }
}

}  // namespace
}  // namespace cocoa::testing
