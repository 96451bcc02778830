#include "ore/library.h"

#include <algorithm>
#include <array>

#include "flow/term.h"

namespace cocoa::ore {
namespace {

namespace term = flow::term;
using itl::Op;
using Port = rules::Port::Kind;

/// More than any real class has. It bounds the work on a hostile hierarchy.
constexpr std::size_t kMaxAncestors = 200;

constexpr std::array<std::string_view, 6> kKeepingBehaviours{"add",     "add-all", "put",
                                                             "put-all", "insert",  "compute"};

std::string_view option_of(const rules::Model& model, std::string_view name) {
  const auto found = std::ranges::find(
      model.options, name, [](const auto& each) -> std::string_view { return each.first; });
  return found == model.options.end() ? std::string_view() : found->second;
}

void add_model(const rules::Model& model, Description& call) {
  const std::string_view behaviour = model.behaviour;
  bool passes = !behaviour.empty() && behaviour != "run-query";
  for (const rules::Flow& flow : model.flows) {
    if (flow.from.kind == Port::Channel) call.inputs.push_back(term::channel(flow.from.name));
    if (flow.to.kind == Port::Channel && flow.from.kind == Port::Argument)
      call.channels.emplace_back(flow.from.index, term::channel(flow.to.name));
    call.keeps_arguments |= flow.to.kind == Port::Receiver;
    passes = passes || flow.from.kind != Port::Channel;
  }
  call.returns_nothing = model.textless || (!passes && model.result_class != "static");
  call.gives_response = model.result_class == "cocoa.ResponseWriter";
  call.writes = behaviour.starts_with("write") && behaviour != "write-attribute";
  call.writes_response = call.writes && option_of(model, "to") == "response";
  call.keeps_arguments |=
      call.writes || std::ranges::find(kKeepingBehaviours, behaviour) != kKeepingBehaviours.end();
  if (behaviour == "run-query")
    call.channels.emplace_back(1, term::channel(option_of(model, "channel")));
  if (behaviour == "respond") call.channels.emplace_back(1, term::channel(term::kResponseBody));
  if (behaviour == "execute" || behaviour == "command-words")
    call.channels.emplace_back(0, term::channel("command"));
}

}  // namespace

Library::Library(std::span<const itl::Unit> units, std::span<const dcfg::Language> languages) {
  const auto java = std::ranges::find(languages, "java", &dcfg::Language::name);
  if (java != languages.end()) language_ = &*java;
  for (const itl::Unit& unit : units) {
    for (const itl::Class& each : describes(unit) ? unit.classes : std::span<const itl::Class>()) {
      if (each.parent != 0) parents_.emplace(unit.text(each.name), unit.text(each.parent));
      for (const itl::TextId name : each.interfaces)
        parents_.emplace(unit.text(each.name), unit.text(name));
    }
  }
}

bool Library::describes(const itl::Unit& unit) const {
  return language_ != nullptr && unit.language == language_->name;
}

std::vector<std::string> Library::lineage(std::string_view name) const {
  std::vector<std::string> all{std::string(name)};
  const auto add = [&](std::string_view parent) {
    if (all.size() < kMaxAncestors && std::ranges::find(all, parent) == all.end())
      all.emplace_back(parent);
  };
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows
  for (std::size_t next = 0; next < all.size(); ++next) {
    const std::string own = all[next];
    for (auto [each, end] = parents_.equal_range(own); each != end; ++each) add(each->second);
    const auto library = language_->knowledge.classes.find(own);
    if (library == language_->knowledge.classes.end()) continue;
    for (const std::string& parent : library->second.parents) add(parent);
  }
  return all;
}

Description Library::describe(const itl::Unit& unit, const itl::Node& call) const {
  const rules::Knowledge& knowledge = language_->knowledge;
  if (call.op == Op::Call) {
    Description function{std::string(unit.text(call.text)), {std::string(unit.text(call.text))}};
    if (const auto model = knowledge.functions.find(function.name);
        model != knowledge.functions.end())
      add_model(*model->second, function);
    return function;
  }
  const itl::Node& object = unit.child(call, 0);
  std::string_view owner =
      call.op == Op::CallMethod ? unit.text(call.text) : unit.text(object.text);
  if (owner.empty() || (call.op != Op::CallMethod && object.op != Op::ClassName))
    owner = knowledge.unknown_class;
  const std::string name(call.op == Op::New
                             ? term::kConstructor
                             : language_->dialect.plain_name(unit.text(unit.child(call, 1).text)));

  Description method{term::method(owner, name), {term::method(term::kAnyClass, name)}};
  const rules::Model* model = nullptr;
  const rules::Model* fallback = nullptr;
  for (const std::string& ancestor : lineage(owner)) {
    method.spellings.push_back(term::method(ancestor, name));
    const auto library = knowledge.classes.find(ancestor);
    if (library == knowledge.classes.end() || model != nullptr) continue;
    if (const auto own = library->second.methods.find(name); own != library->second.methods.end())
      model = own->second;
    if (fallback == nullptr) fallback = library->second.other_methods;
  }
  if (model != nullptr || fallback != nullptr)
    add_model(model != nullptr ? *model : *fallback, method);
  return method;
}

}  // namespace cocoa::ore
