// The behaviours that the packs of libraries and frameworks share.
#pragma once

#include <string_view>
#include <vector>

#include "php/dialect/behaviours.h"

namespace cocoa::php::dialect {

std::vector<Behaviour> request_behaviours();     ///< Where input and services come from.
std::vector<Behaviour> file_behaviours();        ///< Uploads, warnings and resolved paths.
std::vector<Behaviour> component_behaviours();   ///< Objects whose methods a framework calls.
std::vector<Behaviour> plain_view_behaviours();  ///< Templates that are plain PHP.

/// All of the above.
std::vector<Behaviour> library_behaviours();

/// A new value from the channel of that name.
Value from_channel(CallContext& call, std::string_view name);

/// The argument whose number, from 1, the model gives under `option`. Value{} if there is none.
Value argument_named_by(CallContext& call, std::string_view option);

/// Whether `word` is among the blank-separated words of `list`.
bool lists_word(std::string_view list, std::string_view word);

}  // namespace cocoa::php::dialect
