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
  std::string_view name = unit.text(call.text);
  if (call.has(itl::kOrGlobal)) name = language_.dialect.unqualified(name);
  const auto* model = lookup(language_.knowledge.functions, name);
  return model == nullptr ? nullptr : *model;
}

}  // namespace cocoa::dcfg
