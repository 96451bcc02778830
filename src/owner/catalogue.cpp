#include "owner/catalogue.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "crypto/hash.h"

namespace cocoa::owner {
namespace {

/// FNV-1a. Baselines and SARIF fingerprints keep these values, so the function cannot change.
std::uint32_t hash_without_space(std::string_view line) {
  std::uint32_t hash = 2166136261U;
  for (const char next : line) {
    const auto byte = static_cast<unsigned char>(next);
    if (byte > ' ') hash = (hash ^ byte) * 16777619U;
  }
  return hash;
}

void encode_file(const Catalogue::File& file, Encoder& out) {
  out.number(file.lines);
  out.number(file.is_dependency ? 1 : 0);
  out.fixed(file.digest);
  out.list(file.suppressions, [&](const itl::Suppression& suppression) {
    out.number(suppression.line);
    out.list(suppression.tasks, [&](const std::string& task) { out.text(task); });
    out.text(suppression.reason);
  });
  std::uint32_t previous = 0;
  out.list(file.line_hashes, [&](const Catalogue::LineHash& hashed) {
    out.number(hashed.line - std::exchange(previous, hashed.line));
    out.fixed(hashed.hash);
  });
}

Catalogue::File decode_file(Decoder& in) {
  const auto text = [&] { return std::string(in.text()); };
  Catalogue::File file{in.number32(), in.flag(), in.fixed<TextDigest>()};
  file.suppressions = in.list([&] {
    return itl::Suppression{in.number32(), in.list(text), text()};
  });
  std::uint32_t line = 0;
  file.line_hashes = in.list([&] {
    line += in.number32();
    return Catalogue::LineHash{line, in.fixed<std::uint32_t>()};
  });
  return file;
}

}  // namespace

std::size_t Catalogue::position_of(std::string_view path) const {
  const auto found = std::lower_bound(paths.begin(), paths.end(), path);
  if (found == paths.end() || *found != path) {
    throw Error(ErrorKind::Damaged, std::string(path) + ": is missing from the index's catalogue");
  }
  return static_cast<std::size_t>(found - paths.begin());
}

TextDigest digest_of_text(std::string_view text) {
  return load<TextDigest>(crypto::sha256(text).data());
}

std::vector<Catalogue::LineHash> hash_lines(std::string_view text,
                                            const std::vector<bool>& wanted) {
  std::vector<Catalogue::LineHash> hashes;
  for (std::uint32_t line = 1; line < wanted.size() && !text.empty(); ++line) {
    const std::string_view content = text.substr(0, text.find('\n'));
    if (wanted[line]) hashes.push_back({line, hash_without_space(content)});
    text.remove_prefix(std::min(content.size() + 1, text.size()));
  }
  return hashes;
}

void encode(const Catalogue& catalogue, Encoder& out) {
  out.text(catalogue.root);
  out.list(catalogue.paths, [&](const std::string& path) { out.text(path); });
  for (const Catalogue::File& file : catalogue.files) encode_file(file, out);
  out.list(catalogue.omissions, [&](const report::Omission& omission) {
    out.choice(omission.kind);
    out.text(omission.location.path);
    out.number(omission.location.line);
    out.text(omission.message);
  });
}

Catalogue decode_catalogue(Decoder& in) {
  const auto text = [&] { return std::string(in.text()); };
  Catalogue catalogue{text(), in.list(text)};
  while (catalogue.files.size() < catalogue.paths.size()) {
    catalogue.files.push_back(decode_file(in));
  }
  catalogue.omissions = in.list([&] {
    return report::Omission{in.choice(report::Omission::Kind::Excluded),
                            report::Location{text(), in.number32()}, text()};
  });
  return catalogue;
}

}  // namespace cocoa::owner
