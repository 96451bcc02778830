#include "languages/languages.h"

#include <array>

#include "java/dialect/dialect.h"
#include "java/language.h"
#include "languages/schemas.h"
#include "php/dialect/dialect.h"
#include "php/language/language.h"

namespace cocoa::languages {

frontend::Languages all() {
  static const std::array languages{&php::language(), &java::language(), &schemas()};
  return languages;
}

const dcfg::Dialect* dialect_of(std::string_view language) {
  if (language == "php") return &php::php_dialect();
  if (language == "java") return &java::java_dialect();
  return nullptr;
}

}  // namespace cocoa::languages
