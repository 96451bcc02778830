// Each template language, as PHP. Any text gives a translation, and threads may call these
// together.
#pragma once

#include <string_view>

#include "php/templates/script.h"
#include "php/templates/setup.h"

namespace cocoa::php::templates {

Translation translate_twig(std::string_view path, std::string_view text, const Setup& setup);

Translation translate_smarty(std::string_view path, std::string_view text, const Setup& setup);

/// Whether the text holds a tag that only Smarty would have, between delimiters that are in use.
bool looks_like_smarty(std::string_view text, const Setup& setup);

Translation translate_blade(std::string_view text);

/// The unit of a template, with the template's own lines and columns.
itl::Unit lower_translation(std::string path, std::string_view text,
                            const Translation& translation);

}  // namespace cocoa::php::templates
