#include "owner/encrypt.h"

#include <algorithm>
#include <utility>

#include "base/buffer.h"
#include "base/error.h"
#include "base/side_by_side.h"
#include "base/stage.h"
#include "crypto/aead.h"
#include "crypto/stream.h"
#include "index/envelope.h"
#include "owner/archive.h"
#include "owner/section.h"

namespace cocoa::owner {
namespace {

constexpr std::size_t kSourceBytesPerUnit = 16;

/// The padded sizes: 4,096 and its multiples by four, then by two once padding starts to cost.
std::size_t bucket_for(std::size_t units) {
  constexpr std::size_t kLarge = std::size_t{1} << 20U;
  std::size_t bucket = 4096;
  while (bucket < units) bucket *= bucket < kLarge ? 4 : 2;
  return bucket;
}

std::size_t sealed_units(const std::string& frame, std::size_t unit) {
  return (frame.size() + crypto::kSealOverhead + unit - 1) / unit;
}

void add_dummies(const Buffer& entries, std::size_t real_bytes, const IndexKeys& keys) {
  crypto::RandomStream(keys.padding)
      .fill({entries.data() + real_bytes, entries.size() - real_bytes});
}

Buffer padded(const Buffer& entries, std::size_t size, const IndexKeys& keys) {
  Buffer longer(size);
  std::copy_n(entries.data(), entries.size(), longer.data());
  add_dummies(longer, entries.size(), keys);
  return longer;
}

/// The manifest, then the catalogue and the notes in one frame.
std::string catalogue_section(const Project& project, const scheme::Compiled& compiled,
                              const EncryptOptions& options) {
  Encoder section;
  encode(Manifest{COCOA_VERSION, compiled.entry_count(),
                  digest_of_source(project.catalogue.paths, project.texts, 1), project.excludes,
                  project.rules, options.settings},
         section);
  Encoder out;
  encode(project.catalogue, out);
  out.raw(compiled.notes());
  section.raw(compress(out.bytes()));
  return section.take();
}

std::optional<Encrypted> encrypt_once(const Project& project, const keys::Identity& owner,
                                      const EncryptOptions& options, std::string archive) {
  const auto salt = crypto::random<index::Salt>();
  const auto owner_keys = OwnerKeys::derive(owner.index_key(view_of(salt)), index::kFormatVersion);
  const auto keys = IndexKeys::derive(owner_keys.opening);
  std::unique_ptr<scheme::Compiled> shuffled = project.compiled->shuffled(keys.scheme);
  const scheme::Compiled& compiled = shuffled ? *shuffled : *project.compiled;

  Buffer entries(compiled.entry_count() * compiled.entry_size());
  std::string catalogue;
  side_by_side(
      options.jobs, [&] { compiled.encrypt(keys.scheme, entries.data(), options.jobs); },
      [&] { catalogue = catalogue_section(project, compiled, options); });

  std::size_t catalogue_size = 0;
  std::size_t source_size = 0;
  if (options.pad) {
    // One bucket for both, since two would say more than one.
    const std::size_t bucket = bucket_for(
        std::max(compiled.entry_count(), sealed_units(catalogue, index::kCatalogueBytesPerEntry)));
    entries = padded(entries, bucket * compiled.entry_size(), keys);
    catalogue_size = bucket * index::kCatalogueBytesPerEntry;
    source_size = bucket_for(sealed_units(archive, kSourceBytesPerUnit)) * kSourceBytesPerUnit;
  }
  catalogue = seal_section(keys.catalogue, std::move(catalogue), catalogue_size);
  if (options.with_source) {
    archive = seal_section(owner_keys.source, std::move(archive), source_size);
  }

  const index::Entries table(entries.view(), compiled.entry_size());
  auto index = index::Index::assemble({project.scheme, salt, keys.check, table, catalogue, archive},
                                      owner_keys.tag, options.jobs);
  if (!index) return std::nullopt;
  return Encrypted{std::move(*index), std::move(shuffled)};
}

}  // namespace

Buffer make_entries(const scheme::Compiled& program, const IndexKeys& keys, std::size_t count,
                    unsigned jobs) {
  Buffer entries(count * program.entry_size());
  program.encrypt(keys.scheme, entries.data(), jobs);
  add_dummies(entries, program.entry_count() * program.entry_size(), keys);
  return entries;
}

index::Index encrypt(const Project& project, const keys::Identity& owner,
                     const EncryptOptions& options) {
  return encrypt_and_keep(project, owner, options).index;
}

Encrypted encrypt_and_keep(const Project& project, const keys::Identity& owner,
                           const EncryptOptions& options) {
  std::string archive;
  if (options.with_source) {
    const Stage stage("archive");
    archive = compress(pack_tree(project.source, options.output, options.warn));
  }

  // Two of a million labels collide once in 2^25 salts.
  constexpr int kSalts = 4;
  const Stage stage("encrypt");
  for (int salt = 0; salt < kSalts; ++salt) {
    if (auto made = encrypt_once(project, owner, options, archive)) return std::move(*made);
  }
  throw Error(ErrorKind::Internal, "two entries of the index share a label under every salt");
}

}  // namespace cocoa::owner
