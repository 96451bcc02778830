#include "ore/messages.h"

#include "base/codec.h"

namespace cocoa::ore {

std::string write_query(const Query& query) {
  Encoder out;
  out.fixed(query.sink);
  out.fixed(query.sanitiser);
  out.list(query.inputs, [&](const TokenKeys& keys) { out.fixed(keys); });
  return out.take();
}

Query read_query(std::string_view bytes, const std::string& name) {
  constexpr std::size_t kMaxInputs = 64;
  Decoder in(bytes, name);
  Query query{in.fixed<TokenKeys>(), in.fixed<TokenKeys>(),
              in.list([&] { return in.fixed<TokenKeys>(); })};
  if (query.inputs.size() > kMaxInputs) in.fail("a task has too many inputs");
  in.finish();
  return query;
}

std::string write_verdict(const Verdict& verdict) {
  Encoder out;
  out.number(verdict.exploded.value_or(0));
  out.list(verdict.alarms, [&](const std::vector<Path>& paths) {
    out.list(paths, [&](const Path& path) {
      out.list(path, [&](std::uint32_t counter) { out.number(counter); });
    });
  });
  return out.take();
}

Verdict read_verdict(std::string_view bytes, const std::string& name) {
  Decoder in(bytes, name);
  Verdict verdict;
  if (const std::uint32_t counter = in.number32(); counter != 0) verdict.exploded = counter;
  verdict.alarms =
      in.list([&] { return in.list([&] { return in.list([&] { return in.number32(); }); }); });
  in.finish();
  return verdict;
}

}  // namespace cocoa::ore
