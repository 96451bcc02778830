// What one template must know of the others.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "frontend/front_end.h"

namespace cocoa::java::templates {

bool is_jsp(std::string_view path);
bool is_thymeleaf(std::string_view text);

/// The value of the attribute `name` in the text of a directive or a tag, or nothing.
std::string_view attribute_in(std::string_view tag, std::string_view name);

class Site {
 public:
  struct Entry {
    std::string_view path;
    std::string_view text;
    bool is_jsp = false;
    std::set<std::string> imports;
    /// The types of the Java variables that its scriptlets declare, by name.
    std::map<std::string, std::string, std::less<>> variables;
    /// Those that are pasted into it by an `include` directive, and those that it is pasted into.
    std::vector<const Entry*> fragments;
    std::vector<const Entry*> hosts;
    std::map<std::string_view, std::string_view> libraries;  ///< The address of each prefix.
  };

  explicit Site(std::span<const frontend::File> files);

  /// Null for a file that is no template.
  [[nodiscard]] const Entry* at(std::string_view path) const;
  /// The template that `name` means in `from`: beside it, or else the nearest whose path ends so.
  [[nodiscard]] const Entry* find(std::string_view name, const Entry& from) const;
  /// The address of a tag library, or nothing if the prefix is only text. A fragment has its
  /// hosts'.
  [[nodiscard]] std::string_view library(std::string_view prefix, const Entry& from) const;

 private:
  void read_directives(Entry& entry);

  std::map<std::string_view, Entry> entries_;
  std::multimap<std::string_view, const Entry*> by_name_;
  std::map<std::string_view, std::string_view> libraries_;
};

}  // namespace cocoa::java::templates
