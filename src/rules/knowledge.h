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
};

/// A variable that the runtime supplies, such as `$_FILES`.
struct AmbientVariable {
  bool persists = false;  ///< What one page writes, every page can read.
  /// If not empty, each element is a record in which only these fields come from outside.
  std::vector<std::string> record_fields;
  /// Keys that stay apart from the rest when the variable is handed on whole.
  std::vector<std::string> standard_keys;
};

/// Public methods that a framework calls. Its flows treat the method as the Callback.
struct Handler {
  std::string attribute;     ///< Methods with this attribute, or
  std::string class_prefix;  ///< methods of classes whose name starts with this.
  const Model* model = nullptr;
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
  };
  absl::flat_hash_map<std::int64_t, ValueFilter> value_filters;
  /// By the value of an INPUT_ constant: the ambient variable that it reads.
  absl::flat_hash_map<std::int64_t, std::string> input_variables;
  std::vector<Handler> handlers;
  Storage storage;
  std::vector<std::string> template_suffixes;  ///< ".blade.php", ".php"
};

}  // namespace cocoa::rules
