#include "owner/audit/manifest.h"

#include "base/parallel.h"

namespace cocoa::owner {

crypto::Digest digest_of_source(std::span<const std::string> paths,
                                std::span<const std::string> texts, unsigned jobs) {
  std::vector<crypto::Digest> digests(paths.size());
  parallel_for(paths.size(), jobs,
               [&](std::size_t file, unsigned) { digests[file] = crypto::sha256(texts[file]); });
  Encoder out;
  for (std::size_t file = 0; file < paths.size(); ++file) {
    out.text(paths[file]);
    out.fixed(digests[file]);
  }
  return crypto::sha256(out.bytes());
}

void encode(const Manifest& manifest, Encoder& out) {
  const auto text = [&](const std::string& each) { out.text(each); };
  const auto file = [&](const rules::RulesFile& each) {
    out.text(each.name);
    out.text(each.text);
  };
  out.text(manifest.release);
  out.fixed(manifest.entries);
  out.fixed(manifest.source);
  out.list(manifest.excludes, text);
  out.list(manifest.rules, file);
  out.text(manifest.settings.file);
  out.list(manifest.settings.tasks, text);
  out.list(manifest.settings.sources, text);
  out.list(manifest.settings.rules, file);
}

Manifest decode_manifest(Decoder& in) {
  const auto text = [&] { return std::string(in.text()); };
  const auto file = [&] { return rules::RulesFile{text(), text()}; };
  return {text(),
          in.fixed<std::uint64_t>(),
          in.fixed<crypto::Digest>(),
          in.list(text),
          in.list(file),
          {text(), in.list(text), in.list(text), in.list(file)}};
}

}  // namespace cocoa::owner
