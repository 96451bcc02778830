#include "php/language/recognise.h"

#include <algorithm>
#include <string>

#include "php/ascii.h"

namespace cocoa::php {
namespace {

bool has_tag_at(std::string_view text, std::size_t offset) {
  const std::string tag = fold_case(text.substr(std::min(offset, text.size()), 5));
  return tag == "<?php" || tag.starts_with("<?=") || tag.starts_with("<? ") ||
         tag.starts_with("<?\n");
}

bool is_script(std::string_view start) {
  if (!start.starts_with("#!")) return has_tag_at(start, start.find_first_not_of(" \t\n"));
  const std::size_t line_end = start.find('\n');
  return fold_case(start.substr(0, line_end)).find("php") != std::string::npos ||
         has_tag_at(start, line_end + 1);
}

}  // namespace

source::Claim claim_php(std::string_view path) {
  if (fold_case(path).ends_with(".blade.php")) return source::Claim::None;
  const std::string extension = source::extension_of(path);
  if (is_any_word(extension, "php", "php3", "php4", "php5", "php7", "php8", "phtml", "phtm", "pht",
                  "inc", "ctp")) {
    return source::Claim::Certain;
  }
  const bool is_shared = is_any_word(extension, "module", "install", "theme", "profile", "engine",
                                     "test", "tpl", "thtml", "lib", "class", "cgi", "fcgi");
  return is_shared || !source::has_extension(path) ? source::Claim::ByContent : source::Claim::None;
}

bool is_php(std::string_view path, std::string_view start) {
  if (is_script(start)) return true;
  if (!path.empty() && !source::has_extension(path)) return false;
  if (start.find('\0') != std::string_view::npos) return false;
  for (std::size_t tag = start.find("<?"); tag != std::string_view::npos;
       tag = start.find("<?", tag + 1)) {
    if (has_tag_at(start, tag)) return true;
  }
  return false;
}

}  // namespace cocoa::php
