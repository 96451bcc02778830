#include "source/recognise.h"

#include <algorithm>
#include <array>
#include <string>

#include "source/read.h"
#include "source/text.h"

namespace cocoa::source {
namespace {

constexpr std::array<std::string_view, 11> kPhpExtensions = {
    "php", "php3", "php4", "php5", "php7", "php8", "phtml", "phtm", "pht", "inc", "ctp"};
constexpr std::array<std::string_view, 12> kSharedExtensions = {
    "module", "install", "theme", "profile", "engine", "test",
    "tpl",    "thtml",   "lib",   "class",   "cgi",    "fcgi"};

std::string in_lower_case(std::string text) {
  for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

bool has_tag_at(std::string_view text, std::size_t offset) {
  const std::string_view rest = text.substr(std::min(offset, text.size()));
  return rest.starts_with("<?php") || rest.starts_with("<?=") || rest.starts_with("<? ") ||
         rest.starts_with("<?\n");
}

}  // namespace

Naming naming_of(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string_view::npos) return Naming::NoExtension;
  const std::string extension = in_lower_case(std::string(name.substr(dot + 1)));
  const auto is_among = [&](const auto& list) {
    return std::find(list.begin(), list.end(), extension) != list.end();
  };
  if (is_among(kPhpExtensions)) return Naming::Php;
  if (dot == 0) return Naming::NoExtension;
  return is_among(kSharedExtensions) ? Naming::Shared : Naming::Other;
}

bool is_php(const std::filesystem::path& path, Naming naming) {
  if (naming == Naming::Php || naming == Naming::Other) return naming == Naming::Php;
  const std::size_t reach = naming == Naming::Shared ? 1U << 20U : 1024;
  const std::string text = in_lower_case(normalise(read_start(path, reach)));

  if (naming == Naming::NoExtension) {
    const std::size_t line_end = text.find('\n');
    if (!text.starts_with("#!")) return has_tag_at(text, text.find_first_not_of(" \t\n"));
    return text.find("php") < line_end || has_tag_at(text, line_end + 1);
  }
  if (text.find('\0') != std::string::npos) return false;
  for (std::size_t tag = text.find("<?"); tag != std::string::npos;
       tag = text.find("<?", tag + 1)) {
    if (has_tag_at(text, tag)) return true;
  }
  return false;
}

}  // namespace cocoa::source
