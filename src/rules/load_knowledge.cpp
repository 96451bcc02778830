#include <algorithm>
#include <climits>
#include <utility>

#include <absl/container/flat_hash_set.h>
#include <fmt/core.h>

#include "rules/load.h"
#include "rules/model_syntax.h"
#include "rules/runtime_syntax.h"
#include "rules/storage_syntax.h"

namespace cocoa::rules {
namespace {

class KnowledgeReader {
 public:
  KnowledgeReader(const Notation& notation, std::span<const std::string_view> behaviours,
                  std::optional<Version> version)
      : notation_(notation), behaviours_(behaviours), version_(version) {
    constexpr std::size_t kAboutAllFunctions = 3500;
    if (notation.has_functions) knowledge_.functions.reserve(kAboutAllFunctions);
    knowledge_.unknown_class = notation.unknown_class;
  }

  /// A name has one model among `files`, and that replaces any from an earlier call.
  void read(std::span<const RuleFile> files) {
    own_.clear();
    dated_.clear();
    for (const RuleFile& each : files) {
      if (!each.concerns(notation_)) continue;
      file_ = &each;
      const yaml::Node& file = each.root;
      markers_.clear();
      if (const auto markers = file.find("marker")) {
        for (const std::string_view name : read_names(*markers))
          markers_.push_back(canonical(name));
      }
      framework_ = read_framework(file, notation_, knowledge_);
      for (const yaml::Node& entry : items_at(file, "models")) add_model(entry, std::nullopt);
      for (const yaml::Node& entry : items_at(file, "classes")) add_class(entry);
      for (const yaml::Node& entry : items_at(file, "handlers")) add_handler(entry);
      read_runtime(each, notation_, knowledge_);
      read_storage(each, notation_, budget_, knowledge_.storage);
    }
    for (const RuleFile& file : files) {
      if (&file.home() != &notation_) continue;
      for (const auto& entry : entries_at(file.root, "parameters")) name_parameters(entry);
      read_filters(file.root, knowledge_);
    }
  }

  Knowledge finish() && { return std::move(knowledge_); }

 private:
  [[nodiscard]] std::string canonical(std::string_view name) const {
    return notation_.canonical(name);
  }

  [[nodiscard]] bool is_home() const { return &file_->home() == &notation_; }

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
    Model model = read_model(entry, subject_keys, notation_, budget_);
    model.framework = framework_;
    if (model.yields_to_program) model.library_markers = markers_;
    return keep(std::move(model));
  }

  const Model* keep(Model model) {
    const Model* kept =
        knowledge_.models.emplace_back(std::make_unique<Model>(std::move(model))).get();
    own_.insert(kept);
    return kept;
  }

  /// Whether the entry is for some versions only.
  static bool is_dated(const yaml::Node& entry) {
    return entry.find("since") || entry.find("before");
  }

  [[nodiscard]] bool suits_version(const yaml::Node& entry) const {
    const auto since = entry.find("since");
    const auto before = entry.find("before");
    const Version first = since ? read_version(*since) : Version();
    const Version end = before ? read_version(*before) : Version{UINT_MAX};
    return version_ && first <= *version_ && *version_ < end;
  }

  /// The framework without which the entry does not hold, if it has the key `if-used`.
  [[nodiscard]] FrameworkId needed_by(const yaml::Node& entry) const {
    if (!flag_at(entry, "if-used")) return 0;
    if (framework_ == 0) entry.at("if-used").fail("'if-used' needs the file's 'framework'");
    return framework_;
  }

  void bind(const Model*& slot, const Model* model, const yaml::Node& node, std::string_view name) {
    // A model for the program's version replaces the one for any version.
    if (dated_.contains(slot) && !dated_.contains(model)) return;
    if (dated_.contains(model) && !dated_.contains(slot)) slot = nullptr;
    if (slot != nullptr && slot != model && own_.contains(slot)) {
      node.fail(fmt::format("{} already has a model", yaml::quoted(name)));
    }
    slot = model;
  }

  void add_model(const yaml::Node& entry, const std::optional<yaml::Node>& enclosing) {
    const Model* model = enclosing ? keep(entry, {"method", "unknown-receiver", "since", "before"})
                                   : keep(entry, {"function", "method", "class", "unknown-receiver",
                                                  "since", "before", "if-used"});
    const auto functions = entry.find("function");
    const auto methods = entry.find("method");
    if (!methods && (!functions || entry.find("class"))) {
      entry.fail("a model needs 'function', or 'method' with its class");
    }
    if (is_dated(entry)) {
      if (!suits_version(entry)) return;
      dated_.insert(model);
    }
    const bool is_guess = needed_by(entry) != 0;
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
        if (is_guess) {
          knowledge_.guesses[name].push_back(model);
        } else {
          bind(knowledge_.unknown_receiver[name], model, *methods, member.name);
        }
      }
      if (member.owner == "*") continue;
      LibraryClass& owner = knowledge_.classes[canonical(member.owner)];
      bind(name == "*" ? owner.other_methods : owner.methods[name], model, *methods, member.name);
    }
  }

  void add_class(const yaml::Node& entry) {
    entry.allow_keys({"class", "extends", "fields", "field-suffix", "methods", "if-used"});
    const yaml::Node classes = entry.at("class");
    const auto extends = entry.find("extends");
    const auto parents = extends ? classes_in(*extends) : std::vector<std::string_view>();
    const auto fields = entries_at(entry, "fields");
    for (const std::string_view written : classes_in(classes)) {
      const std::string name = canonical(written);
      for (const std::string_view parent : parents) add_parent(name, canonical(parent), *extends);
      LibraryClass& described = knowledge_.classes[name];
      if (const FrameworkId needed = needed_by(entry)) described.only_with = needed;
      if (const auto suffix = entry.find("field-suffix")) described.field_suffix = suffix->text();
      for (const auto& field : fields) {
        std::string field_class = canonical(read_class(field.value));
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
    Handler handler{.model =
                        keep(entry, {"attribute", "class-prefix", "extends", "method", "except"})};
    const auto patterns = [&](std::string_view key) {
      std::vector<std::string> names;
      if (const auto listed = entry.find(key)) {
        for (const std::string_view name : read_words(*listed)) names.push_back(canonical(name));
      }
      return names;
    };
    handler.methods = patterns("method");
    handler.excepted = patterns("except");
    const auto add = [&](std::string Handler::*field, std::string name) {
      budget_.spend(entry, name.size() + sizeof(std::string) *
                                             (handler.methods.size() + handler.excepted.size()));
      knowledge_.handlers.emplace_back(handler).*field = std::move(name);
    };
    if (!entry.find("attribute") && !entry.find("class-prefix") && !entry.find("extends")) {
      entry.fail("a handler needs 'attribute', 'class-prefix' or 'extends'");
    }
    for (const auto& [key, field] : {std::pair("attribute", &Handler::attribute),
                                     std::pair("extends", &Handler::base_class)}) {
      const auto names = entry.find(key);
      if (!names) continue;
      for (const std::string_view name : read_names(*names)) {
        if (serves(entry, {name, "*"}, *names)) add(field, canonical(name));
      }
    }
    for (std::string& prefix : patterns("class-prefix"))
      add(&Handler::class_prefix, std::move(prefix));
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

  const Notation& notation_;
  std::span<const std::string_view> behaviours_;
  std::optional<Version> version_;
  const RuleFile* file_ = nullptr;  ///< The one being read.
  Knowledge knowledge_;
  Budget budget_;
  std::vector<std::string> markers_;         ///< Of the file being read,
  FrameworkId framework_ = 0;                ///< as is this.
  absl::flat_hash_set<const Model*> own_;    ///< The models of the files being read.
  absl::flat_hash_set<const Model*> dated_;  ///< Those of them that are for some versions only.
};

}  // namespace

Knowledge load_knowledge(const KnowledgeChoice& choice, std::span<const RulesFile> extra) {
  const Notation* notation = notation_of(choice.language);
  if (notation == nullptr) {
    throw Error(ErrorKind::Internal, fmt::format("there are no rules for {}", choice.language));
  }
  const RuleBook book(extra);
  std::optional<Version> version = choice.version;
  for (const RuleFile& file : book.users()) {
    if (const auto stated = read_runs_on(file.root, *notation)) version = stated;
  }
  KnowledgeReader reader(*notation, choice.behaviours, version);
  reader.read(book.built_in());
  for (const RuleFile& file : book.users()) reader.read({&file, 1});
  return std::move(reader).finish();
}

Knowledge load_knowledge(std::span<const RulesFile> extra) {
  return load_knowledge({notations().front().language}, extra);
}

}  // namespace cocoa::rules
