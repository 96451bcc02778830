#include "languages/languages.h"

#include <array>

#include "php/language.h"

namespace cocoa::languages {

frontend::Languages all() {
  static const std::array languages{&php::language()};
  return languages;
}

}  // namespace cocoa::languages
