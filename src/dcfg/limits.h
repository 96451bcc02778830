// Every threshold of the builder, each with its reason. Sizes count nodes of the ITL.
#pragma once

#include <cstddef>
#include <cstdint>

namespace cocoa::dcfg {

// Recursion.

/// Past this depth of recursion, callees are put off and includes are given up.
inline constexpr unsigned kMaxDepth = 3000;
/// Enough for kMaxDepth and the deepest tree, with sanitizers on.
inline constexpr std::size_t kStackBytes = 256U << 20U;
/// Deeper than any real hierarchy; it bounds the recursion and the lineages of a hostile one.
inline constexpr unsigned kMaxAncestors = 200;

// Facts.

/// Elements, fields or options that one fact lists. Every write copies them.
inline constexpr std::size_t kMaxMembers = 24;
/// A longer constant keeps only its effect on the context, so that appending stays linear.
inline constexpr std::size_t kMaxConstantBytes = 2048;
/// Outlines serve paths, names and headers, which are short, and formats, which are not.
inline constexpr std::size_t kMaxOutlineBytes = 160;
/// Words in a list of names, such as the fields of a form. A longer list stands for any name.
inline constexpr std::size_t kMaxAlternatives = 256;
/// A constant that replacements would make longer than this is no name of a file or a class.
inline constexpr std::size_t kMaxReplacedBytes = 2048;

// Names that are partly known.

/// An outline that fits more keys than this is taken for any key. Each key that is loaded is a
/// search of its own, while one that is stored is only an edge.
inline constexpr std::size_t kMaxKeysLoaded = 12;
inline constexpr std::size_t kMaxKeysStored = 256;
/// So is any outline past this many, since each may be compared with every key.
inline constexpr std::size_t kMaxOutlines = 4000;
/// Comparisons of outlines with declared names. Only a hostile program runs out.
inline constexpr std::size_t kMaxNameComparisons = 20'000'000;
/// Files that one include may name. More than this is a whole folder of pages, and is reported.
inline constexpr std::size_t kMaxIncluded = 100;

// Guards. Forgetting one can only add findings.

/// Guards in force at once; each read of a guarded value scans them.
inline constexpr std::size_t kMaxNarrowings = 96;
/// Conditions whose outcome is remembered, and lemmas that wait for one; each merge compares them.
inline constexpr std::size_t kMaxLiterals = 16;
inline constexpr std::size_t kMaxLemmas = 48;
/// A guard on a part still holds for a string of this many parts, nested this deeply. The string
/// is drawn again for each read.
inline constexpr std::size_t kMaxRememberedParts = 16;
inline constexpr unsigned kMaxNestedTexts = 3;
/// A file of messages fills an array with hundreds of constants. Past this many, what the array
/// held under their keys is taken to survive.
inline constexpr unsigned kMaxErasuresInARow = 64;

// Objects and references.

/// Cursors such as `node = node.next` would otherwise make identities as deep as the code is long.
inline constexpr unsigned kMaxIdentityDepth = 6;
/// The same, for a reference that is moved deeper and deeper.
inline constexpr std::size_t kMaxReferenceDepth = 8;
/// Objects known to lie in others, and those that one change is shown to. Each write scans them.
inline constexpr std::size_t kMaxContainments = 32;
inline constexpr std::size_t kMaxShown = 16;

// Copies of routines.

/// Copies of one routine for constants, and as many again for classes.
inline constexpr std::uint32_t kMaxCopies = 100;
/// What a copy costs besides its body.
inline constexpr std::size_t kCopyOverhead = 40;
/// However large the program, a routine of this size whose flag turns a defence on gets a few.
inline constexpr std::size_t kLargestOptionalDefence = 400;
inline constexpr std::size_t kCopiesOfOptionalDefence = 6;
/// An accessor is copied for each key, so it must be small; one that only hands its key on does
/// little else.
inline constexpr std::uint32_t kLargestAccessor = 80;
inline constexpr std::uint32_t kLargestForwarder = 60;
/// A routine that chooses between defences is copied for each choice, and there are few of those.
inline constexpr std::uint32_t kLargestWithModes = 600;
inline constexpr std::size_t kMaxModes = 12;
/// How far a key is followed through calls, and through how many methods of one name.
inline constexpr unsigned kMaxForwarders = 8;
inline constexpr std::size_t kMaxAccessorNamesakes = 64;

// Libraries.

/// Captures of output that are open at once. Real pages nest two or three.
inline constexpr std::uint8_t kMaxBuffers = 16;
/// Arguments that a hook hands to its callbacks. Later ones are nearly always options.
inline constexpr std::size_t kHookParameters = 6;

// Reduction.

/// A loop's copies become plain only once those of the loops inside it have.
inline constexpr int kCopyPasses = 3;

}  // namespace cocoa::dcfg
