#include "php/names.h"

#include "php/ascii.h"

namespace cocoa::php {
namespace {

std::string_view last_segment(std::string_view name) { return name.substr(name.rfind('\\') + 1); }

/// Only the last segment of a constant's name minds its case.
std::string canonical(Names::Of kind, std::string name) {
  const std::size_t kept = kind == Names::Of::Constant ? last_segment(name).size() : 0;
  for (std::size_t i = 0; i + kept < name.size(); ++i) name[i] = to_lower(name[i]);
  return name;
}

}  // namespace

void Names::enter(std::string_view space) {
  space_ = space;
  imports_ = {};
}

void Names::import(Of kind, std::string_view name, std::string_view alias) {
  if (name.starts_with('\\')) name.remove_prefix(1);
  if (alias.empty()) alias = last_segment(name);
  imports_[static_cast<std::size_t>(kind)][canonical(kind, std::string(alias))] = name;
}

const std::string* Names::imported(Of kind, std::string_view alias) const {
  const auto& imports = imports_[static_cast<std::size_t>(kind)];
  if (imports.empty()) return nullptr;
  const auto found = imports.find(canonical(kind, std::string(alias)));
  return found == imports.end() ? nullptr : &found->second;
}

std::string Names::declare(Of kind, std::string_view written) const {
  return canonical(kind, space_.empty() ? std::string(written) : (space_ + '\\').append(written));
}

Names::Resolved Names::resolve(Of kind, std::string_view written) const {
  const std::size_t separator = written.find('\\');
  if (separator == 0) return {canonical(kind, std::string(written.substr(1)))};
  if (separator == std::string_view::npos) {
    if (const std::string* name = imported(kind, written)) return {canonical(kind, *name)};
    return {declare(kind, written), kind != Of::Class && !space_.empty()};
  }

  const std::string_view first = written.substr(0, separator);
  if (is_word(first, "namespace")) return {declare(kind, written.substr(separator + 1))};
  if (const std::string* name = imported(Of::Class, first)) {
    return {canonical(kind, *name + std::string(written.substr(separator)))};
  }
  return {declare(kind, written)};
}

}  // namespace cocoa::php
