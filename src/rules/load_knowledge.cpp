#include <algorithm>
#include <utility>

#include <absl/container/flat_hash_set.h>
#include <fmt/core.h>

#include "rules/load.h"
#include "rules/model_syntax.h"
#include "rules/rule_book.h"
#include "rules/storage_syntax.h"

namespace cocoa::rules {
namespace {

std::vector<yaml::Node::Entry> entries_at(const yaml::Node& mapping, std::string_view key) {
  const auto value = mapping.find(key);
  return value ? value->entries() : std::vector<yaml::Node::Entry>();
}

class KnowledgeReader {
 public:
  KnowledgeReader(const Notation& notation, std::span<const std::string_view> behaviours)
      : notation_(notation), behaviours_(behaviours) {
    constexpr std::size_t kAboutAllFunctions = 3500;
    if (notation.has_functions) knowledge_.functions.reserve(kAboutAllFunctions);
    knowledge_.unknown_class = notation.unknown_class;
  }

  /// A name has one model among `files`, and that replaces any from an earlier call.
  void read(std::span<const RuleFile> files) {
    own_.clear();
    for (const RuleFile& each : files) {
      if (!each.concerns(notation_)) continue;
      file_ = &each;
      const yaml::Node& file = each.root;
      const auto marker = file.find("marker");
      marker_ = marker ? canonical(read_names(*marker).front()) : "";
      for (const yaml::Node& entry : items_at(file, "models")) add_model(entry, std::nullopt);
      for (const yaml::Node& entry : items_at(file, "classes")) add_class(entry);
      for (const yaml::Node& entry : items_at(file, "handlers")) add_handler(entry);
      add_validators(file);
      read_storage(each, notation_, budget_, knowledge_.storage);
      if (is_home()) add_runtime(file);
    }
    marker_.clear();
    for (const RuleFile& file : files) {
      if (&file.home() != &notation_) continue;
      for (const auto& entry : entries_at(file.root, "parameters")) name_parameters(entry);
      add_filters(file.root);
    }
  }

  Knowledge finish() && { return std::move(knowledge_); }

 private:
  [[nodiscard]] std::string canonical(std::string_view name) const {
    return notation_.canonical(name);
  }

  [[nodiscard]] bool is_home() const { return &file_->home() == &notation_; }

  [[nodiscard]] std::string class_named(const yaml::Node& node) const {
    const std::vector<std::string_view> names = read_names(node);
    if (names.size() > 1) node.fail("expected one class");
    return canonical(names.front());
  }

  /// Those of the classes that `node` lists which belong to the language.
  [[nodiscard]] std::vector<std::string_view> classes_in(const yaml::Node& node) const {
    std::vector<std::string_view> names = read_names(node);
    std::erase_if(names, [&](auto name) { return !file_->assigns_class(name, notation_, node); });
    return names;
  }

  /// Whether the model of `entry` can serve `member` in this language. A behaviour that the dialect
  /// lacks is a mistake, unless the name belongs to the file's first language too.
  [[nodiscard]] bool serves(const yaml::Node& entry, const Member& member,
                            const yaml::Node& node) const {
    if (!file_->assigns(member, notation_, node)) return false;
    const auto behaviour = entry.find("behaviour");
    if (!behaviour || behaviours_.empty() ||
        std::find(behaviours_.begin(), behaviours_.end(), behaviour->text()) != behaviours_.end()) {
      return true;
    }
    if (!is_home() && file_->assigns(member, file_->home(), node)) return false;
    behaviour->fail_unknown("behaviour", behaviour->text(), behaviours_);
  }

  const Model* keep(const yaml::Node& entry, std::initializer_list<std::string_view> subject_keys) {
    Model model = read_model(entry, subject_keys, budget_);
    if (const auto returns = entry.find("returns")) model.result_class = class_named(*returns);
    return keep(std::move(model));
  }

  const Model* keep(Model model) {
    if (model.yields_to_program && model.library_marker.empty()) model.library_marker = marker_;
    const Model* kept =
        knowledge_.models.emplace_back(std::make_unique<Model>(std::move(model))).get();
    own_.insert(kept);
    return kept;
  }

  void bind(const Model*& slot, const Model* model, const yaml::Node& node, std::string_view name) {
    if (slot != nullptr && slot != model && own_.contains(slot)) {
      node.fail(fmt::format("{} already has a model", yaml::quoted(name)));
    }
    slot = model;
  }

  void add_model(const yaml::Node& entry, const std::optional<yaml::Node>& enclosing) {
    const Model* model = enclosing
                             ? keep(entry, {"method", "unknown-receiver"})
                             : keep(entry, {"function", "method", "class", "unknown-receiver"});
    const auto functions = entry.find("function");
    const auto methods = entry.find("method");
    if (!methods && (!functions || entry.find("class"))) {
      entry.fail("a model needs 'function', or 'method' with its class");
    }
    if (functions) {
      for (const std::string_view name : read_names(*functions)) {
        if (!serves(entry, {"", name}, *functions)) continue;
        bind(knowledge_.functions[canonical(name)], model, *functions, name);
      }
    }
    if (!methods) return;
    const bool unknown_receiver = flag_at(entry, "unknown-receiver");
    const auto classes = enclosing ? enclosing : entry.find("class");
    for (const Member& member : read_members(*methods, classes, budget_)) {
      if (!serves(entry, member, *methods)) continue;
      const std::string name = notation_.canonical_method(member.name);
      if (unknown_receiver || member.owner == "*") {
        if (name == "*") methods->fail("'*' for all other methods needs a class");
        bind(knowledge_.unknown_receiver[name], model, *methods, member.name);
      }
      if (member.owner == "*") continue;
      LibraryClass& owner = knowledge_.classes[canonical(member.owner)];
      bind(name == "*" ? owner.other_methods : owner.methods[name], model, *methods, member.name);
    }
  }

  void add_class(const yaml::Node& entry) {
    entry.allow_keys({"class", "extends", "fields", "methods"});
    const yaml::Node classes = entry.at("class");
    const auto extends = entry.find("extends");
    const auto parents = extends ? classes_in(*extends) : std::vector<std::string_view>();
    const auto fields = entries_at(entry, "fields");
    for (const std::string_view written : classes_in(classes)) {
      const std::string name = canonical(written);
      for (const std::string_view parent : parents) add_parent(name, canonical(parent), *extends);
      LibraryClass& described = knowledge_.classes[name];
      for (const auto& field : fields) {
        std::string field_class = class_named(field.value);
        budget_.spend(field.key, field.key.text().size() + field_class.size());
        described.field_classes[std::string(field.key.text())] = std::move(field_class);
      }
    }
    for (const yaml::Node& method : items_at(entry, "methods")) add_model(method, classes);
  }

  void add_parent(const std::string& name, const std::string& parent, const yaml::Node& node) {
    std::vector<const std::string*> ancestors{&parent};
    while (!ancestors.empty()) {
      const std::string& ancestor = *ancestors.back();
      ancestors.pop_back();
      if (ancestor == name) node.fail(fmt::format("{} would extend itself", yaml::quoted(name)));
      budget_.spend(node, ancestor.size());
      for (const std::string& next : knowledge_.classes[ancestor].parents) {
        ancestors.push_back(&next);
      }
    }
    std::vector<std::string>& parents = knowledge_.classes[name].parents;
    if (std::find(parents.begin(), parents.end(), parent) == parents.end()) {
      parents.push_back(parent);
    }
  }

  void add_handler(const yaml::Node& entry) {
    const Model* model = keep(entry, {"attribute", "class-prefix"});
    const auto attributes = entry.find("attribute");
    const auto prefixes = entry.find("class-prefix");
    if (!attributes && !prefixes) entry.fail("a handler needs 'attribute' or 'class-prefix'");
    if (attributes) {
      for (const std::string_view name : read_names(*attributes)) {
        if (!serves(entry, {name, "*"}, *attributes)) continue;
        knowledge_.handlers.push_back({canonical(name), "", model});
      }
    }
    if (prefixes) {
      for (const std::string_view prefix : read_words(*prefixes)) {
        knowledge_.handlers.push_back({"", canonical(prefix), model});
      }
    }
  }

  void add_validators(const yaml::Node& file) {
    for (const auto& entry : entries_at(file, "validators")) {
      entry.value.allow_keys({"keeps", "removes"});
      for (const auto name : read_words(entry.key)) {
        knowledge_.validators[std::string(name)] =
            read_survivors(entry.value).value_or(flow::chars::kAll);
      }
    }
  }

  void add_runtime(const yaml::Node& file) {
    for (const auto& entry : entries_at(file, "globals")) {
      std::string_view name = entry.key.text();
      if (name.starts_with('$')) name.remove_prefix(1);
      knowledge_.global_classes[std::string(name)] = class_named(entry.value);
    }
    for (const auto& entry : entries_at(file, "constants")) {
      knowledge_.constants[std::string(entry.key.text())] =
          entry.value.integer(INT32_MIN, INT32_MAX);
    }
    for (const auto& entry : entries_at(file, "text-constants")) {
      knowledge_.text_constants[std::string(entry.key.text())] = entry.value.text();
    }
    for (const auto& entry : entries_at(file, "variables")) {
      entry.value.allow_keys({"persists", "record-fields", "standard-keys"});
      AmbientVariable variable{flag_at(entry.value, "persists")};
      if (const auto fields = entry.value.find("record-fields")) {
        for (const auto field : read_names(*fields)) variable.record_fields.emplace_back(field);
      }
      if (const auto keys = entry.value.find("standard-keys")) {
        for (const auto key : read_names(*keys)) variable.standard_keys.emplace_back(key);
      }
      knowledge_.ambients[std::string(entry.key.text())] = std::move(variable);
    }
    if (const auto suffixes = file.find("templates")) {
      for (const auto suffix : read_words(*suffixes)) {
        knowledge_.template_suffixes.emplace_back(suffix);
      }
    }
  }

  /// Functions share models, but not the names of their parameters.
  void name_parameters(const yaml::Node::Entry& entry) {
    for (const Member& member : read_members(entry.key, std::nullopt, budget_)) {
      auto& table = member.owner == "*" ? knowledge_.functions
                                        : knowledge_.classes[canonical(member.owner)].methods;
      const auto found = table.find(notation_.canonical_method(member.name));
      if (found == table.end()) {
        entry.key.fail(fmt::format("{} has no model", yaml::quoted(member.name)));
      }
      Model model = *found->second;
      const std::vector<std::string_view> names = read_names(entry.value);
      model.parameters.assign(names.begin(), names.end());
      for (const std::string_view name : names) budget_.spend(entry.key, name.size());
      for (const Flow& each : model.flows) {
        budget_.spend(entry.key, footprint(each));
      }
      found->second = keep(std::move(model));
    }
  }

  [[nodiscard]] std::int64_t constant(const yaml::Node& node, std::string_view name) const {
    const auto found = knowledge_.constants.find(std::string(name));
    if (found == knowledge_.constants.end()) {
      node.fail(fmt::format("{} is not listed under 'constants'", yaml::quoted(name)));
    }
    return found->second;
  }

  void add_filters(const yaml::Node& file) {
    for (const yaml::Node& entry : items_at(file, "filters")) {
      entry.allow_keys({"filter", "keeps", "removes", "validates"});
      const yaml::Node names = entry.at("filter");
      const Knowledge::ValueFilter filter{read_survivors(entry).value_or(flow::chars::kAll),
                                          flag_at(entry, "validates")};
      for (const auto name : read_words(names)) {
        knowledge_.value_filters[constant(names, name)] = filter;
      }
    }
    for (const auto& entry : entries_at(file, "inputs")) {
      knowledge_.input_variables[constant(entry.key, entry.key.text())] = entry.value.text();
    }
  }

  const Notation& notation_;
  std::span<const std::string_view> behaviours_;
  const RuleFile* file_ = nullptr;  ///< The one being read.
  Knowledge knowledge_;
  Budget budget_;
  std::string marker_;                     ///< Of the file being read.
  absl::flat_hash_set<const Model*> own_;  ///< The models of the files being read.
};

}  // namespace

Knowledge load_knowledge(const KnowledgeChoice& choice, std::span<const RulesFile> extra) {
  const Notation* notation = notation_of(choice.language);
  if (notation == nullptr) {
    throw Error(ErrorKind::Internal, fmt::format("there are no rules for {}", choice.language));
  }
  const RuleBook book(extra);
  KnowledgeReader reader(*notation, choice.behaviours);
  reader.read(book.built_in());
  for (const RuleFile& file : book.users()) reader.read({&file, 1});
  return std::move(reader).finish();
}

Knowledge load_knowledge(std::span<const RulesFile> extra) {
  return load_knowledge({notations().front().language}, extra);
}

}  // namespace cocoa::rules
