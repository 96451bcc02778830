// Reads signatures.txt, whose head describes its syntax.
#include <algorithm>
#include <array>

#include "embedded/java_signatures.h"
#include "java/types/universe.h"

namespace cocoa::java {

class SignatureReader {
 public:
  explicit SignatureReader(Universe& universe) : universe_(universe) {}

  void run(std::string_view text) {
    // A line may name a class that a later one introduces.
    for (const bool members : {false, true}) {
      for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = take(rest, "\n");
        if (line.empty() || line[0] == '#') continue;
        if (line[0] != ' ') {
          read_classes(line);
        } else if (members) {
          read_members(line);
        }
      }
    }
  }

 private:
  /// Takes the next word, and the separator after it.
  static std::string_view take(std::string_view& text, std::string_view separators) {
    const std::string_view word = text.substr(0, text.find_first_of(separators));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    return word;
  }

  static bool skip(std::string_view& text, std::string_view start) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
    if (!text.starts_with(start)) return false;
    text.remove_prefix(start.size());
    return true;
  }

  void read_classes(std::string_view line) {
    constexpr std::array<std::string_view, 8> kNatures{"object", "string",   "text",    "character",
                                                       "whole",  "fraction", "boolean", "value"};
    std::string_view names = take(line, "=");
    skip(line, "");
    const auto* nature = std::ranges::find(kNatures, line);
    current_.clear();
    for (std::string_view package; !names.empty();) {
      std::string name(take(names, " "));
      if (name.find('.') == std::string::npos) name.insert(0, package);
      Class& described = *current_.emplace_back(&universe_.describe(name));
      package = std::string_view(described.name).substr(0, name.rfind('.') + 1);
      by_simple_name_.try_emplace(described.simple_name, &described);
      if (nature != kNatures.end())
        described.nature = static_cast<Nature>(nature - kNatures.begin());
      described.spells_constants |= line == "spelled";
    }
  }

  Type read_type(std::string_view& text) {
    skip(text, "");
    const std::string_view name = text.substr(0, text.find_first_of("<>[,:) "));
    text.remove_prefix(name.size());
    Type type;
    if (name.starts_with('$')) {
      type.variable = name;
    } else if (name != "?") {
      const auto known = by_simple_name_.find(name);
      type.of = known != by_simple_name_.end() ? known->second : &universe_.describe(name);
    }
    if (skip(text, "<")) type.arguments = read_list(text, ">");
    if (skip(text, "[]")) type.dimensions = 1;
    return type;
  }

  std::vector<Type> read_list(std::string_view& text, std::string_view closer) {
    std::vector<Type> types;
    do {
      types.push_back(read_type(text));
    } while (skip(text, ","));
    skip(text, closer);
    return types;
  }

  void read_members(std::string_view line) {
    Signature signature;
    signature.is_static = skip(line, "static ");
    if (skip(line, "(")) signature.callback = read_list(line, ")");
    signature.result = read_type(line);
    skip(line, ": ");
    while (!line.empty()) {
      const std::string_view name = take(line, " ");
      for (Class* owner : current_) owner->signatures[name] = signature;
    }
  }

  Universe& universe_;
  ByName<const Class*> by_simple_name_;
  std::vector<Class*> current_;
};

void read_signatures(Universe& universe) {
  SignatureReader(universe).run(embedded::java_signatures("signatures.txt"));
}

}  // namespace cocoa::java
