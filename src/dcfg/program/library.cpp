#include "dcfg/program/library.h"

#include <fmt/format.h>

#include "base/error.h"

namespace cocoa::dcfg {

Library::Library(const Language& language) : language_(language) {
  for (const Behaviour& each : language.dialect.behaviours())
    behaviours_[std::string(each.name)] = each;
  for (const auto& model : language.knowledge.models) {
    if (!model->behaviour.empty() && behaviour_of(*model) == nullptr) {
      throw Error(ErrorKind::Usage,
                  fmt::format("a model names the behaviour '{}', which {} does not have",
                              model->behaviour, language.name));
    }
  }
}

const rules::Model* Library::model_of(const itl::Unit& unit, const itl::Node& call) const {
  if (call.op == itl::Op::CallMethod && call.text != 0 &&
      unit.child(call, 1).op == itl::Op::String) {
    const auto* owner = lookup(language_.knowledge.classes, unit.text(call.text));
    const std::string_view method =
        language_.dialect.plain_name(unit.text(unit.child(call, 1).text));
    const auto* model = owner == nullptr ? nullptr : lookup(owner->methods, method);
    return model == nullptr ? nullptr : *model;
  }
  if (call.op != itl::Op::Call) return nullptr;
  std::string_view name = unit.text(call.text);
  if (call.has(itl::kOrGlobal)) name = language_.dialect.unqualified(name);
  const auto* model = lookup(language_.knowledge.functions, name);
  return model == nullptr ? nullptr : *model;
}

}  // namespace cocoa::dcfg
