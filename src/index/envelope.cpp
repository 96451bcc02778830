#include "index/envelope.h"

#include <array>

#include <fmt/core.h>

#include "base/codec.h"
#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "crypto/hash.h"

namespace cocoa::index {
namespace {

struct KindFacts {
  std::string_view magic;
  std::string_view noun;
  std::uint64_t limit;
  std::uint32_t version;
};

constexpr std::uint64_t kKibibyte = 1024;
constexpr std::array<KindFacts, 6> kKinds{{
    {"COCOAKEY", "a private key", 4 * kKibibyte, 1},
    {"COCOAPUB", "a public key", 4 * kKibibyte, 1},
    {"COCOAIDX", "an index", 16 * kKibibyte << 20U, kFormatVersion},
    {"COCOAGRT", "a grant", kKibibyte << 20U, kFormatVersion},
    {"COCOARES", "a result", 256 * kKibibyte << 10U, kFormatVersion},
    {"COCOAOPN", "an opening", 4 * kKibibyte, kFormatVersion},
}};

const KindFacts& facts_of(FileKind kind) { return kKinds.at(static_cast<std::size_t>(kind)); }

[[noreturn]] void throw_damaged(const std::string& name, const std::string& cause) {
  throw Error(ErrorKind::Damaged, name + ": is damaged: " + cause);
}

}  // namespace

std::string_view magic_of(FileKind kind) { return facts_of(kind).magic; }

std::uint32_t newest_version(FileKind kind) { return facts_of(kind).version; }

std::uint64_t size_limit(FileKind kind) { return facts_of(kind).limit; }

void check_kind(std::string_view file, FileKind kind, const std::string& name) {
  const KindFacts& expected = facts_of(kind);
  if (file.starts_with(expected.magic)) return;
  if (expected.magic.starts_with(file)) {
    throw_damaged(name, file.empty() ? "it is empty" : "it was cut short");
  }
  for (const KindFacts& other : kKinds) {
    if (file.starts_with(other.magic)) {
      throw Error(ErrorKind::WrongKind, fmt::format("{}: is the wrong kind of file: {}, not {}",
                                                    name, other.noun, expected.noun));
    }
  }
  throw Error(ErrorKind::WrongKind,
              fmt::format("{}: is the wrong kind of file: not {}, nor any other of cocoa's", name,
                          expected.noun));
}

std::string read_file_of(FileKind kind, const std::filesystem::path& path) {
  // A file that is too large is most likely of another kind, which is the more useful complaint.
  std::error_code unknown;
  const std::uint64_t size = std::filesystem::file_size(path, unknown);
  if (!unknown && size > size_limit(kind)) {
    check_kind(MappedFile(path, size).bytes(), kind, path.string());
  }
  return read_file(path, size_limit(kind));
}

void check_version(FileKind kind, std::uint32_t version, const std::string& name) {
  if (version == 0) throw_damaged(name, "there is no format version 0");
  if (version > newest_version(kind)) {
    throw Error(ErrorKind::NewerVersion,
                fmt::format("{}: has the newer format version {}, and this release reads up to {}: "
                            "upgrade cocoa",
                            name, version, newest_version(kind)));
  }
}

std::string envelope_head(FileKind kind, std::uint64_t body_size, std::uint32_t version) {
  const std::uint64_t length = kEnvelopeHeadSize + body_size + kChecksumSize;
  if (length > size_limit(kind)) {
    throw Error(ErrorKind::Limit,
                fmt::format("{} of {} is past the limit of {}", facts_of(kind).noun,
                            human_size(length), human_size(size_limit(kind))));
  }
  Encoder head;
  head.raw(magic_of(kind));
  head.fixed(version);
  head.fixed(length);
  return head.take();
}

std::string_view unchecked_body(std::string_view file, FileKind kind, const std::string& name) {
  check_kind(file, kind, name);
  if (file.size() < kEnvelopeHeadSize + kChecksumSize) throw_damaged(name, "it was cut short");
  Decoder head(file.substr(magic_of(kind).size()), name);
  check_version(kind, head.fixed<std::uint32_t>(), name);
  if (file.size() > size_limit(kind)) {
    throw Error(ErrorKind::Limit,
                name + ": is larger than the limit of " + human_size(size_limit(kind)));
  }
  const auto length = head.fixed<std::uint64_t>();
  if (file.size() != length) {
    throw_damaged(name,
                  fmt::format("it was {}: it has {} bytes, and should have {}",
                              file.size() < length ? "cut short" : "altered", file.size(), length));
  }
  return file.substr(kEnvelopeHeadSize, length - kEnvelopeHeadSize - kChecksumSize);
}

void check_checksum(std::string_view file, std::string_view checksum, const std::string& name) {
  if (!file.ends_with(checksum)) throw_damaged(name, "it was altered: its checksum does not match");
}

std::string enclose(FileKind kind, std::string_view body) {
  return enclose(kind, body, newest_version(kind));
}

std::string enclose(FileKind kind, std::string_view body, std::uint32_t version) {
  std::string file = envelope_head(kind, body.size(), version);
  // Reserved first, so that growing leaves no copy of a key behind.
  file.reserve(file.size() + body.size() + kChecksumSize);
  file.append(body);
  file.append(view_of(crypto::sha256(file)));
  return file;
}

std::string_view open_envelope(std::string_view file, FileKind kind, const std::string& name) {
  const std::string_view body = unchecked_body(file, kind, name);
  check_checksum(file, view_of(crypto::sha256(file.substr(0, file.size() - kChecksumSize))), name);
  return body;
}

std::uint32_t version_of(std::string_view file) {
  return load<std::uint32_t>(file.substr(kKinds.front().magic.size()).data());
}

}  // namespace cocoa::index
