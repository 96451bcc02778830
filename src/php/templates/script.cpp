#include "php/templates/script.h"

#include <fmt/format.h>

#include <algorithm>

#include "frontend/cursor.h"
#include "php/ascii.h"

namespace cocoa::php::templates {
namespace {

/// Each open part is searched for by every end tag, and is a level of the generated code.
constexpr std::size_t kMostOpenParts = 200;
/// Every include lists them. Later ones are kept in the context itself, which is only less exact.
constexpr std::size_t kMostLocals = 200;

/// PHP gives `$this` and some names in capitals a meaning of their own.
std::string php_variable(std::string_view name) {
  const bool is_plain = !name.empty() && is_lower(name[0]) && name != "this" && name != "argv";
  return (is_plain ? "$" : "$v_") + identifier(name);
}

}  // namespace

std::string literal(std::string_view text) {
  std::string quoted = "'";
  for (const char c : text) {
    if (c == '\'' || c == '\\') quoted += '\\';
    quoted += c;
  }
  return quoted + '\'';
}

std::string identifier(std::string_view name) {
  std::string plain(name);
  std::replace_if(
      plain.begin(), plain.end(), [](char c) { return !continues_name(c); }, '_');
  return plain;
}

Script::Script(std::string_view engine, Names assigned)
    : engine_(engine), assigned_(std::move(assigned)) {
  running_.push_back({fmt::format("function template($__context, {}) {{", kLineage)});
}

void Script::print_text(std::size_t origin, std::string_view text) {
  if (!text.empty()) running_.back().body.write(origin, "echo " + literal(text) + ';');
}

std::string Script::variable(std::string_view name) {
  Function& function = running_.back();
  if (!assigned_.contains(name) && !function.parameters.contains(name))
    return "$__context[" + literal(name) + ']';
  function.locals.emplace(name, at);
  return php_variable(name);
}

std::string Script::target(std::string_view name) {
  if (assigned_.size() < kMostLocals) assigned_.emplace(name);
  return variable(name);
}

std::string Script::temporary() { return fmt::format("$__{}", ++temporaries_); }

std::string Script::locals() const {
  std::string list = "[";
  for (const auto& [name, origin] : running_.back().locals)
    list += fmt::format("{} => {}, ", literal(name), php_variable(name));
  return list + ']';
}

std::string Script::context() const {
  if (running_.back().locals.empty()) return "$__context";
  return fmt::format(R"(\template\with($__context, {}))", locals());
}

void Script::open(std::string_view name, std::string_view first, std::string last) {
  if (open_.size() == kMostOpenParts) throw frontend::SyntaxError("tags are nested too deeply");
  if (!first.empty()) write(first);
  open_.push_back({std::string(name), at, std::move(last)});
}

void Script::begin_function(std::string_view tag, std::string head) {
  open(tag, "", "");
  open_.back().is_function = true;
  running_.push_back({std::move(head), at});
}

void Script::open_block(std::string_view tag, std::string_view name, std::string after) {
  begin_function(tag,
                 fmt::format("function block_{}($__context, {}) {{", identifier(name), kLineage));
  running_.back().block = name;
  running_.back().after = std::move(after);
}

void Script::open_macro(std::string_view tag, std::string_view name,
                        const std::vector<std::pair<std::string, std::string>>& parameters) {
  std::string list;
  for (const auto& [parameter, fallback] : parameters)
    list += fmt::format("{} = {}, ", php_variable(parameter), fallback.empty() ? "null" : fallback);
  begin_function(tag, fmt::format(R"(function macro_{}({}...$varargs) {{ $__chain = ''; )"
                                  R"($__context = \{}\globals();)",
                                  identifier(name), list, engine_));
  Function& macro = running_.back();
  macro.parameters.emplace("varargs");
  for (const auto& [parameter, fallback] : parameters) {
    macro.parameters.insert(parameter);
    macro.locals.emplace(parameter, at);
  }
}

void Script::open_function(std::string_view tag, std::string_view name) {
  begin_function(
      tag, fmt::format("function function_{}($__context, {}) {{", identifier(name), kLineage));
}

void Script::end_function() {
  const Function function = std::move(running_.back());
  running_.pop_back();
  finished_.write(function.origin, function.head);
  for (const auto& [name, origin] : function.locals) {
    if (!function.parameters.contains(name))
      finished_.write(origin,
                      fmt::format("{} = $__context[{}];", php_variable(name), literal(name)));
  }
  finished_.append(function.body);
  finished_.write(at, "}");
  if (!function.after.empty()) running_.back().body.write(function.origin, function.after);
}

void Script::close_innermost() {
  const Part part = std::move(open_.back());
  open_.pop_back();
  if (part.is_function) end_function();
  if (!part.last.empty()) running_.back().body.write(part.origin, part.last);
}

bool Script::close(std::string_view name) {
  const auto is_named = [&](const Part& part) { return part.name == name; };
  if (std::none_of(open_.begin(), open_.end(), is_named)) return false;
  for (; !is_named(open_.back()); close_innermost())
    remarks.problem(open_.back().origin, "syntax error: this tag is not closed");
  close_innermost();
  return true;
}

std::string_view Script::innermost() const {
  return open_.empty() ? std::string_view() : std::string_view(open_.back().name);
}

frontend::Transcript Script::finish(bool returns_text) {
  for (; !open_.empty(); close_innermost())
    remarks.problem(open_.back().origin, "syntax error: this tag is not closed");
  if (returns_text) {
    running_.back().head += R"( \ob_start();)";
    write(R"(return \ob_get_clean();)");
  }
  end_function();
  frontend::Transcript file;
  file.write(0, fmt::format("<?php namespace {};", engine_));
  file.append(finished_);
  return file;
}

}  // namespace cocoa::php::templates
