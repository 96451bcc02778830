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
/// Steps for a whole program: so many, and so many more for each node. Only a hostile one gets near
/// this, and is refused.
inline constexpr std::size_t kBaseSteps = 50'000'000;
inline constexpr std::size_t kStepsForEachNode = 200;
/// Deeper than any real hierarchy; it bounds the recursion and the lineages of a hostile one.
inline constexpr unsigned kMaxAncestors = 200;

// Facts.

/// Elements, fields or options that one fact lists. Every write copies them.
inline constexpr std::size_t kMaxMembers = 24;
/// Levels of members that survive where facts meet or cross a call. Each level multiplies the
/// sorts of caller that a routine tells apart.
inline constexpr unsigned kFactDepth = 3;
/// A table of callbacks, by event and then by priority, is kept to this depth besides.
inline constexpr unsigned kMaxCallableDepth = 5;
/// Values that a choice lists. A call on a choice is made once for each.
inline constexpr std::size_t kMaxOptions = 12;
/// A longer constant keeps only its effect on the context, so that appending stays linear.
inline constexpr std::size_t kMaxConstantBytes = 2048;
/// Outlines serve paths, names and headers, which are short, and formats, which are not.
inline constexpr std::size_t kMaxOutlineBytes = 160;
/// Words in a list of names, such as the fields of a form. A longer list stands for any name.
inline constexpr std::size_t kMaxAlternatives = 256;
/// A constant that replacements would make longer than this is no name of a file or a class.
inline constexpr std::size_t kMaxReplacedBytes = 2048;

// Names that are partly known.

/// An outline is spelled out as this many keys, and beyond them it stands for any key.
/// Each key that is loaded is a search of its own, while one that is stored is only an edge.
inline constexpr std::size_t kMaxKeysLoaded = 12;
inline constexpr std::size_t kMaxKeysStored = 256;
/// But a loaded outline with this many known letters names a family, whose keys are joined to it.
/// That weakens every write under those keys, which is too much for "*_id".
inline constexpr std::size_t kLeastLettersOfFamily = 4;
/// Classes, functions or methods that a computed name is tried as. More are reported.
inline constexpr std::size_t kMaxFitting = 32;
/// A router makes an object of any class in a family, or calls any method of one class, and each is
/// reached from nowhere else. So a call that hands it data is tried on this many, or on fewer
/// classes if nothing is known of their names.
inline constexpr std::size_t kLargestFamily = 400;
inline constexpr std::size_t kLargestUnnamedFamily = 16;
/// Methods that are tried by their name alone, where the object's class is not known. Each further
/// one makes it less likely that any is meant.
inline constexpr std::size_t kMaxNamesakes = 4;
/// Bodies that one call of a method runs for subclasses, and declarations of one name that it
/// tries.
inline constexpr std::size_t kMaxOverrides = 12;
/// A folder that shares fewer declared names with the rest of the tree is no second application.
inline constexpr std::size_t kFewestTwins = 50;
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

/// What a routine may spend on one kind of copy: so much to start with, and so much more for each
/// call of it. So its precision depends on its own size and callers, and the work stays linear.
struct Allowance {
  std::size_t start;
  std::size_t for_each_call;
};
/// For all the constants that it is given. These are mostly messages, and seldom matter.
inline constexpr Allowance kForConstants{300, 0};
/// For the keys that it is given. A settings class has hundreds, and one call for many of them.
inline constexpr Allowance kForKeys{1000, 150};
/// A routine that hands its key on to this much code is no accessor, and earns no further copies
/// by its calls. A form's helper would have a whole library copied for each field of each form.
inline constexpr std::size_t kLargestAccessor = 1500;
/// For its modes and its flags. There are few, and they choose defences and exits.
inline constexpr Allowance kForModes{1000, 20};
inline constexpr Allowance kForFlags{600, 10};
/// For the classes of its arguments, which choose its callees.
inline constexpr Allowance kForClasses{500, 10};
/// The same, once its shared instance has met a call with data on an object of unknown class.
inline constexpr Allowance kForNeededClasses{6000, 400};
inline constexpr std::uint32_t kMaxNeededCopies = 48;

/// For what its callers have checked or changed in the request.
inline constexpr Allowance kForRequests{600, 40};
/// A routine that the program names at most this often gets a copy for each, at any size. There is
/// no shared instance that the copy would come on top of.
inline constexpr std::size_t kFewMentions = 1;
/// A larger routine with more callers than that assumes nothing of single keys of the request. Its
/// callers would never agree.
inline constexpr std::size_t kLargestForGuards = 150;
/// Only a routine that reads at most this many parts of the request earns copies by its calls.
inline constexpr std::size_t kFewRequestReads = 3;
/// A copy for a key or a mode may run one case of a long switch, and pays only for that. A hundred
/// steps of the interpreter cover about this many nodes.
inline constexpr std::size_t kNodesForHundredSteps = 150;
/// What a copy costs besides its body.
inline constexpr std::size_t kCopyOverhead = 40;
/// No real routine has more keys. A chain of callers that each double them is cut off here.
inline constexpr std::uint32_t kMaxCopies = 4000;
/// How far a parameter is followed through calls, and through how many bodies of one name.
inline constexpr unsigned kMaxForwarders = 32;
inline constexpr std::size_t kMaxSteeringNamesakes = 16;
/// Tables in one function that are tried as memo tables; each try reads the whole class.
inline constexpr std::size_t kMaxMemoTables = 4;
/// Steps for which a file runs in the scope of each includer. After that it runs as a function.
inline constexpr std::size_t kInlinedSteps = 2000;
/// A file that is included this often in the outermost scope is one that pages start with.
inline constexpr std::uint32_t kPagesOfCommonFile = 3;

/// The size to which a nest of loops over known arrays is unrolled.
inline constexpr std::size_t kUnrolledSize = 1000;

// What crosses a call.

/// Globals and statics that a function takes from each caller. With more, it uses their cells. Each
/// costs an edge or two for each call, here and in every caller's callers, so the limit falls as
/// the calls grow.
inline constexpr std::size_t kMostSharedPorts = 48;
inline constexpr std::size_t kFewestSharedPorts = 3;
inline constexpr std::size_t kSharedPortsForAllCalls = 200;
/// Fields of an object that a callee may overwrite and still hand back only what it added. Each is
/// an edge for each call.
inline constexpr std::size_t kMaxErasedFields = 8;
/// Parts of the request that an instance is known to read, and changed ones that it is handed.
inline constexpr std::size_t kMaxRequestReads = 48;
inline constexpr std::size_t kMaxRequestPorts = 8;
/// Classes told apart among the exceptions that leave a routine. Each is an edge for each call.
inline constexpr std::size_t kMaxThrownClasses = 2;

// Libraries.

/// Captures of output that are open at once. Real pages nest two or three.
inline constexpr std::uint8_t kMaxBuffers = 16;
/// Arguments that a hook hands to its callbacks. Later ones are nearly always options.
inline constexpr std::size_t kHookParameters = 6;

// Reduction.
/// A variable that calls only add to is a chain of unions, and needs no phi where an earlier link
/// meets a later one. This many links are looked at.
inline constexpr unsigned kMaxUnionDepth = 8;

/// How far a cell looks for values that lie within its others: this many nodes for each value.
inline constexpr std::size_t kStepsForContained = 16;

/// A loop's copies become plain only once those of the loops inside it have.
inline constexpr int kCopyPasses = 3;

}  // namespace cocoa::dcfg
