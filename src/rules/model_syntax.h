#pragma once

#include "rules/model.h"
#include "rules/notation.h"
#include "rules/syntax.h"

namespace cocoa::rules {

/// Reads what an entry of `models` says that a call does. `subject_keys` are the entry's other
/// keys, which say what it describes.
Model read_model(const yaml::Node& entry, std::initializer_list<std::string_view> subject_keys,
                 const Notation& notation, Budget& budget);

/// Roughly the bytes that a copy of `flow` takes.
std::size_t footprint(const Flow& flow);

}  // namespace cocoa::rules
