// What is found in a piece of code depends on that code and its users, and not on the rest of the
// tree.
#include <gtest/gtest.h>

#include "dcfg/limits.h"
#include "protocol/session.h"

namespace cocoa::testing {
namespace {

/// The lines with an `xss` finding, once `code` is part of a large program.
std::set<std::uint32_t> flagged_in_large(std::string code) {
  constexpr std::size_t kElements = 200'000;
  code += "\nfunction ballast() { return [";
  for (std::size_t added = 0; added < kElements; ++added) code += "0,";
  const Session session(encrypt_code(code + "]; }"), tasks_named({"xss"}));
  std::set<std::uint32_t> lines;
  for (const report::Finding& finding : session.reveal().findings)
    lines.insert(finding.location.line);
  return lines;
}

TEST(LargeProgram, KeysThatFitOneOutlineDoNotMeetInIt) {
  std::string code = R"(<?php
    $form = ['field_note' => $_GET['note']];
    echo $form['field_note'];
    $other = ['field_' . rand() => $_GET['x']];
    echo $other['field_' . rand()];
  )";
  for (std::size_t key = 0; key <= dcfg::kMaxKeysStored; ++key) {
    const std::string element = "['field_" + std::to_string(key) + "']";
    code.append("$rest" + element).append(" = $_GET['y']; echo $form" + element).append(";\n");
  }
  EXPECT_EQ(flagged_in_large(code), (std::set<std::uint32_t>{3, 5}));
}

TEST(LargeProgram, TellsKeysAndTheDefencesThatCallersChooseApart) {
  const std::string code = R"(<?php
    echo param('page', 'int');
    echo param('sort', 'word');
    echo param('title', 'html');
    echo param('note', 'raw');
    insist($_GET['tab'], '/^(new|old)$/');
    echo $_GET['tab'];
    insist($_GET['query'], '/^.+$/');
    echo $_GET['query'];
    remember('draft:' . time(), $_POST['text']);
    echo recall('user');
    echo recall('draft:' . time());
    echo recall('colour');

    function param($name, $type) {
      if (!isset($_GET[$name]) || is_array($_GET[$name])) throw new Exception("no $name");
      error_log(sprintf('%s read %s as %s at %s', PHP_SAPI, $name, $type, date('c')));
      return cleaned($_GET[$name], $type);
    }
    function cleaned($value, $type) {
      $value = str_replace("\0", '', trim($value));
      switch ($type) {
        case 'int': return (int) $value;
        case 'float': return (float) $value;
        case 'word': return preg_replace('/\W/', '', $value);
        case 'html': return htmlspecialchars($value, ENT_QUOTES, 'UTF-8');
        case 'url': return rawurlencode($value);
      }
      return $value;
    }
    function insist($value, $pattern) {
      if (preg_match($pattern, $value)) return;
      error_log(sprintf('%s refused a value that does not match %s at %s', PHP_SAPI, $pattern, date('c')));
      header('HTTP/1.1 400 Bad Request');
      header('Retry-After: ' . max(10, min(3600, intdiv(time(), 60) % 60)));
      exit(implode(' ', ['That', 'is', 'not', 'what', 'this', 'page', 'was', 'made', 'for']));
    }
    function remember($key, $value) { $_SESSION[$key] = $value; }
    function recall($key) { return $_SESSION[$key]; })";
  EXPECT_EQ(flagged_in_large(code), (std::set<std::uint32_t>{5, 9, 12}));
}

}  // namespace
}  // namespace cocoa::testing
