// What `encrypt` knows of the language and its frameworks. It holds no task.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include "rules/model.h"
#include "rules/storage.h"

namespace cocoa::rules {

/// A class of a library. Names are canonical, as in the ITL.
struct LibraryClass {
  std::vector<std::string> parents;  ///< Classes and interfaces; a facade names what it fronts.
  absl::flat_hash_map<std::string, const Model*> methods;
  const Model* other_methods = nullptr;  ///< For those that neither it nor a parent lists.
  absl::flat_hash_map<std::string, std::string> field_classes;
  /// If not empty, any other field holds an object of the class that has its name and then this.
  std::string field_suffix;
  /// If set, it is this library's class in just those programs that use the framework.
  FrameworkId only_with = 0;
};

/// So that a set of them fits in one word.
inline constexpr std::size_t kMaxFrameworks = 64;

/// How to tell that a program uses a framework. Names are canonical.
struct Framework {
  std::string name;
  std::vector<std::string> defines;  ///< A program that declares one of these holds the framework.
  /// Names that a program mentions and does not declare, or the first parts of qualified names,
  /// with their separator.
  std::vector<std::string> signs;
  std::vector<std::string> method_signs;  ///< Methods that it calls and does not declare.
  /// The variables of the runtime that it filters before it calls the program's functions.
  std::vector<std::string> prepared;
  flow::Chars prepared_keeps = flow::chars::kAll;
};

/// A variable that the runtime supplies, such as `$_FILES`.
struct AmbientVariable {
  bool persists = false;  ///< What one page writes, every page can read.
  /// It is taken to persist only because the page that a request is forwarded to is not known.
  bool is_forwarded = false;
  /// If not empty, each element is a record in which only these fields come from outside.
  std::vector<std::string> record_fields;
  /// Keys that stay apart from the rest when the variable is handed on whole.
  std::vector<std::string> standard_keys;
  /// If not empty, how the keys of that rest start.
  std::string other_keys;
  std::vector<std::string>
      word_keys;  ///< Their values hold no slash, so a host goes on after them.
  /// Further fields of a record that come from outside, but hold only these characters.
  std::vector<std::pair<std::string, flow::Chars>> limited_fields;
};

/// Methods that a framework calls. Its flows treat the method as the Callback.
struct Handler {
  std::string attribute;     ///< Methods with this attribute, or
  std::string class_prefix;  ///< methods of classes whose name starts with this, or
  std::string base_class;    ///< those of this class's descendants.
  const Model* model = nullptr;
  /// Names, each of which may start or end with a star. With none, all public methods.
  std::vector<std::string> methods;
  std::vector<std::string> excepted;

  [[nodiscard]] bool takes(std::string_view method, bool is_public) const;
};

struct Knowledge {
  Knowledge() = default;
  Knowledge(Knowledge&&) = default;
  Knowledge& operator=(Knowledge&&) = default;

  /// Stands for the class in the term of a call whose receiver's class is not known.
  std::string unknown_class = "?";
  std::vector<std::unique_ptr<Model>> models;  ///< Owns what the tables point to.
  absl::flat_hash_map<std::string, const Model*> functions;
  absl::node_hash_map<std::string, LibraryClass> classes;
  /// For a method call on an object whose class is not known, by the method's name.
  absl::flat_hash_map<std::string, const Model*> unknown_receiver;
  /// The same, for programs that use the model's framework. These come first.
  absl::flat_hash_map<std::string, std::vector<const Model*>> guesses;
  std::vector<Framework> frameworks;
  std::vector<std::string> tags;  ///< The annotations whose words are channels.
  absl::flat_hash_map<std::string, std::string> global_classes;  ///< "wpdb" is a wpdb.
  absl::flat_hash_map<std::string, AmbientVariable> ambients;
  absl::flat_hash_map<std::string, std::int64_t> constants;  ///< ENT_, JSON_, FILTER_, INPUT_
  absl::flat_hash_map<std::string, std::string> text_constants;
  /// By the name of a framework's validation rule: what a value that passes can hold.
  absl::flat_hash_map<std::string, flow::Chars> validators;
  /// By the value of a FILTER_ constant: the characters that its result can hold.
  struct ValueFilter {
    flow::Chars keeps = flow::chars::kAll;
    bool validates = false;  ///< It returns the value unchanged or false, so it is a guard too.
    std::vector<std::pair<std::int64_t, flow::Chars>> by_flag;  ///< In place of `keeps`.
  };
  absl::flat_hash_map<std::int64_t, ValueFilter> value_filters;
  /// By the value of an INPUT_ constant: the ambient variable that it reads.
  absl::flat_hash_map<std::int64_t, std::string> input_variables;
  std::vector<Handler> handlers;
  Storage storage;
  std::vector<std::string> template_suffixes;  ///< ".blade.php", ".php"
};

}  // namespace cocoa::rules
