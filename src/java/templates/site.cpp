#include "java/templates/site.h"

#include <algorithm>
#include <filesystem>

#include "frontend/cursor.h"

namespace cocoa::java::templates {
namespace {

using frontend::Cursor;

std::string_view base_name(std::string_view path) { return path.substr(path.rfind('/') + 1); }

/// Finds `Type name =` and `Type name;` by their look, for classes only: numbers hold no text.
void read_variables(std::string_view code, Site::Entry& entry) {
  std::string_view type;
  for (Cursor cursor(code); !cursor.at_end();) {
    const std::string_view word = cursor.word();
    if (word.empty()) {
      if (cursor.here() == '"') {
        cursor.advance();
        cursor.skip_past("\"");
      } else {
        cursor.advance();
      }
    } else if (!type.empty() && (cursor.sees(";") || (cursor.sees("=") && !cursor.sees("==")))) {
      entry.variables.emplace(word, type);
    }
    type = !word.empty() && word[0] >= 'A' && word[0] <= 'Z' ? word : "";
    if (!type.empty() && cursor.here() == '<')
      cursor.move_to(cursor.offset() +
                     std::min(cursor.rest().find_first_of(">;\n"), cursor.rest().size()) + 1);
  }
}

}  // namespace

bool is_jsp(std::string_view path) {
  const std::string extension = source::extension_of(path);
  const bool is_tag = (extension == "tag" || extension == "tagx" || extension == "tagf") &&
                      path.find("tags/") != std::string_view::npos;
  return is_tag || extension == "jsp" || extension == "jspf" || extension == "jspx";
}

bool is_thymeleaf(std::string_view text) {
  for (const std::string_view mark :
       {" th:", "\tth:", "\nth:", " data-th-", "<th:block", "[[${", "[(${", "layout:decorat"}) {
    if (text.find(mark) != std::string_view::npos) return true;
  }
  return false;
}

std::string_view attribute_in(std::string_view tag, std::string_view name) {
  for (Cursor cursor(tag); !cursor.at_end();) {
    const std::string_view word = cursor.word();
    if (word.empty()) cursor.advance();
    if (word.empty() || !cursor.eat("=") || (cursor.next() != '"' && cursor.here() != '\''))
      continue;
    const std::string_view quote = cursor.rest().substr(0, 1);
    cursor.advance();
    const std::size_t start = cursor.offset();
    const std::size_t end = cursor.skip_past(quote);
    if (word == name) return tag.substr(start, end - start);
  }
  return {};
}

Site::Site(std::span<const frontend::File> files) {
  for (const frontend::File& file : files) {
    const bool is_page = is_jsp(file.path);
    if (!is_page && !(source::extension_of(file.path) == "html" && is_thymeleaf(file.text)))
      continue;
    Entry& entry = entries_[file.path] = {file.path, file.text, is_page};
    by_name_.emplace(base_name(file.path), &entry);
  }
  for (auto& [path, entry] : entries_) {
    if (entry.is_jsp) read_directives(entry);
  }
}

void Site::read_directives(Entry& entry) {
  Cursor cursor(entry.text);
  for (cursor.skip_past("<%"); !cursor.at_end(); cursor.skip_past("<%")) {
    const std::size_t start = cursor.offset();
    const std::string_view tag = entry.text.substr(
        start, cursor.skip_past(cursor.rest().starts_with("--") ? "--%>" : "%>") - start);
    if (!tag.starts_with('@')) {
      if (!tag.starts_with('=') && !tag.starts_with('!') && !tag.starts_with("--"))
        read_variables(tag, entry);
      continue;
    }
    if (const std::string_view prefix = attribute_in(tag, "prefix"); !prefix.empty()) {
      const std::string_view folder = attribute_in(tag, "tagdir");
      entry.libraries[prefix] = folder.empty() ? attribute_in(tag, "uri") : folder;
      libraries_.emplace(prefix, entry.libraries[prefix]);
    }
    for (Cursor list(attribute_in(tag, "import")); !list.at_end(); list.advance()) {
      std::string name(list.word());
      while (list.eat(".")) name += list.eat("*") ? ".*" : '.' + std::string(list.word());
      if (name.find('.') != std::string::npos && !name.ends_with('.'))
        entry.imports.insert(std::move(name));
    }
    const std::string_view file = attribute_in(tag, "file");
    if (const Entry* fragment = file.empty() ? nullptr : find(file, entry)) {
      entry.fragments.push_back(fragment);
      entries_.at(fragment->path).hosts.push_back(&entry);
    }
  }
}

const Site::Entry* Site::at(std::string_view path) const {
  const auto found = entries_.find(path);
  return found == entries_.end() ? nullptr : &found->second;
}

const Site::Entry* Site::find(std::string_view name, const Entry& from) const {
  namespace fs = std::filesystem;
  name = name.substr(0, name.find('?'));
  if (!name.starts_with('/')) {
    if (const Entry* beside =
            at((fs::path(from.path).parent_path() / name).lexically_normal().string()))
      return beside;
  }
  const std::string ending = (fs::path("/") / name).lexically_normal().string();
  const Entry* best = nullptr;
  std::pair<std::ptrdiff_t, std::ptrdiff_t> best_score;
  for (auto [each, end] = by_name_.equal_range(base_name(name)); each != end; ++each) {
    const std::string path = '/' + std::string(each->second->path);
    if (!path.ends_with(ending)) continue;
    // Its root should hold `from` too. Of several such roots, the web application's is the highest.
    const std::string_view root = each->second->path.substr(0, path.size() - ending.size());
    const auto shared =
        std::mismatch(root.begin(), root.end(), from.path.begin(), from.path.end()).first -
        root.begin();
    const std::pair score(from.path.starts_with(root) ? PTRDIFF_MAX : shared, -std::ssize(root));
    if (best != nullptr && score <= best_score) continue;
    best = each->second;
    best_score = score;
  }
  return best;
}

std::string_view Site::library(std::string_view prefix, const Entry& from) const {
  if (const auto own = from.libraries.find(prefix); own != from.libraries.end()) return own->second;
  if (const auto any = libraries_.find(prefix); any != libraries_.end()) return any->second;
  // Libraries may also be declared in web.xml, or as namespaces of a page that is XML.
  if (prefix == "c") return "/core";
  return prefix == "jsp" || prefix == "fmt" || prefix == "sql" ? prefix : "";
}

}  // namespace cocoa::java::templates
