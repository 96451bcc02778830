// The index file (docs/formats/index.md), which holds the entries of any scheme.
#pragma once

#include <bit>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "crypto/hash.h"
#include "index/table.h"

namespace cocoa::index {

/// The numbers are part of the formats.
enum class Scheme : std::uint16_t { Flow = 1, Ore = 2 };

/// "flow" or "ore".
std::string_view name_of(Scheme scheme);

using Salt = ByteArray<32>;
using KeyCheck = ByteArray<32>;

struct Contents {
  Scheme scheme = Scheme::Flow;
  Salt salt{};
  KeyCheck key_check{};  ///< Tells a wrong key from damage. Salted, so it links no indexes.
  Entries entries;
  std::string_view catalogue;  ///< Sealed: paths and positions.
  std::string_view source;     ///< Sealed: the tree. Empty unless it was asked for.
};

/// In a padded index.
inline constexpr std::size_t kCatalogueBytesPerEntry = 8;

/// A whole index whose checksum holds. Copies share its bytes, and threads may share it.
class Index {
 public:
  /// Maps the file and hashes it once. This is all the checking that can be done without the key.
  static Index open(const std::filesystem::path& path);
  /// Likewise for bytes in memory, which messages call `name`.
  static Index parse(std::string bytes, std::string name);

  /// Lays out `contents`, whose entries may be in any order, and authenticates it with `tag_key`.
  /// Nothing if two entries share a label.
  static std::optional<Index> assemble(const Contents& contents, const crypto::Key& tag_key,
                                       unsigned jobs);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view bytes() const { return bytes_; }
  [[nodiscard]] std::uint32_t version() const;
  [[nodiscard]] const Contents& contents() const { return contents_; }
  [[nodiscard]] Scheme scheme() const { return contents_.scheme; }
  [[nodiscard]] const Table& table() const { return table_; }
  /// Padding hides how much of the index is real, but its own layout gives it away.
  [[nodiscard]] bool is_padded() const {
    return std::has_single_bit(table_.size()) &&
           contents_.catalogue.size() == kCatalogueBytesPerEntry * table_.size();
  }
  /// The SHA-256 of the whole file, by which grants and results name it.
  [[nodiscard]] const crypto::Digest& digest() const { return digest_; }

  /// Whether every byte is as it was when `assemble` was given this key.
  [[nodiscard]] bool is_authentic(const crypto::Key& tag_key) const;

 private:
  Index(std::shared_ptr<const void> storage, std::string_view bytes, std::string name);
  void read_layout();
  void verify_checksum();

  std::shared_ptr<const void> storage_;
  std::string_view bytes_;
  std::string name_;
  Contents contents_;
  Table table_;
  crypto::Digest tagged_digest_{};  ///< Of all that precedes the owner's tag.
  crypto::Digest digest_{};
};

}  // namespace cocoa::index
