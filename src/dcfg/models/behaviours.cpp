#include "dcfg/models/behaviours.h"

namespace cocoa::dcfg {

std::vector<Behaviour> common_behaviours() {
  std::vector<Behaviour> all;
  for (const auto& group : {text_behaviours(), replace_behaviours(), guard_behaviours(),
                            calling_behaviours(), web_behaviours(), route_behaviours()})
    all.insert(all.end(), group.begin(), group.end());
  return all;
}

}  // namespace cocoa::dcfg
