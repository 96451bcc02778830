#include "frontend/front_end.h"

#include "itl/builder.h"

namespace cocoa::frontend {
namespace {

const FrontEnd* likeliest_front_end(Languages languages, std::string_view path,
                                    std::string_view text) {
  for (const Claim wanted : {Claim::Certain, Claim::ByContent, Claim::Offered, Claim::None}) {
    for (const Language* language : languages) {
      for (const FrontEnd& front_end : language->front_ends()) {
        if (front_end.claim(path) != wanted) continue;
        // A file of any name is read if the user names it, and then only its text tells.
        const bool fits = wanted == Claim::None
                              ? front_end.recognises != nullptr && front_end.recognises("", text)
                              : wanted == Claim::Certain || front_end.accepts(path, text);
        if (fits) return &front_end;
      }
    }
  }
  return nullptr;
}

}  // namespace

itl::Unit empty_unit(std::string path) {
  itl::Unit unit{std::move(path)};
  unit.body = itl::Builder(unit).add({itl::Op::Block, {1, 1}});
  return unit;
}

std::vector<Ink> highlight(Languages languages, std::string_view path, std::string_view text) {
  const FrontEnd* front_end = likeliest_front_end(languages, path, text);
  if (front_end != nullptr && front_end->highlight != nullptr) return front_end->highlight(text);
  std::vector<Ink> plain(text.size(), Ink::Plain);
  return plain;
}

}  // namespace cocoa::frontend
