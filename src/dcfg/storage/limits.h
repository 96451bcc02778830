// The thresholds of stored flows. Each bounds the work for one call, so none depends on the size of
// the program.
#pragma once

#include <cstddef>

namespace cocoa::dcfg::storage {

/// The steps of one walk, each across one edge. A wrapper with logging and retries takes a few
/// hundred.
inline constexpr std::size_t kMaxSteps = 600;
/// The steps in which a text or a handle is followed while it lies in an array or an object. A
/// large object passes through much code that leaves that field alone.
inline constexpr std::size_t kMaxStepsInContainer = 150;
/// A wrapper hands its handle to every caller, so following one takes more steps.
inline constexpr std::size_t kMaxStepsOfHandle = 50'000;
/// Calls that a walk is inside at once. Only recursion goes deeper.
inline constexpr unsigned kMaxCallDepth = 16;
/// The loads and stores, and the filters, that one trail holds. The solver tells five fields apart.
inline constexpr std::size_t kMaxMoves = 5;
inline constexpr std::size_t kMaxFilters = 4;

/// Layers of wrappers between a library's call and the code that says what it is about. Database
/// layers are deep, and the rest thin.
inline constexpr unsigned kMaxSqlWrappers = 7;
inline constexpr unsigned kMaxOtherWrappers = 3;
/// Of those layers, how many may only hand on an object that holds the text in a field.
inline constexpr unsigned kMaxSqlHolders = 2;
inline constexpr unsigned kMaxOtherHolders = 1;
/// The callers that are tried for such an object before any has told something, and how many more
/// each one earns that does.
inline constexpr std::size_t kFreeHolders = 12;
inline constexpr std::size_t kHoldersPerText = 4;
/// Ways from one call of a library up to one call site. Wrappers fork for debugging or retries.
inline constexpr unsigned kMaxWaysToSite = 4;
/// The work that recovering the texts of one call may take, in steps of walks, and how much more
/// each text earns that becomes fully known. So work that tells nothing soon stops.
inline constexpr std::size_t kFreeSqlSteps = 6000;
inline constexpr std::size_t kFreeOtherSteps = 600;
inline constexpr std::size_t kStepsPerText = 600;
/// A call that has told nothing in this many copies of its routine in a row, at more than
/// kFreeOtherSteps each, gets no more than that in the others.
inline constexpr unsigned kMaxFailures = 3;
/// The same for one chain of calls. Reading this many bytes of a text counts as a step.
inline constexpr std::size_t kMaxStepsPerChain = 3000;
inline constexpr std::size_t kBytesPerStep = 16;
/// A routine through which more texts than this are read is a mere wrapper. What is read goes
/// around it, or it would tie all its callers into one cycle.
inline constexpr std::size_t kMaxTextsThroughRoutine = 6;

/// The texts that one call can be given by one caller, the holes that are filled in for each, and
/// its length. Forms with many optional fields come nearest.
inline constexpr std::size_t kMaxTexts = 48;
inline constexpr std::size_t kMaxFillings = 160;
inline constexpr std::size_t kMaxTextBytes = 32'000;
/// A variable that all callers share and that holds more texts than this could hold any.
inline constexpr std::size_t kMaxSharedTexts = 3;
/// So could one that more places than this write to.
inline constexpr std::size_t kMaxSharedWriters = 12;
/// So could a field to which its class assigns more names than this.
inline constexpr std::size_t kMaxNamesInField = 2;

/// A name with fewer known letters than this would meet nearly every other.
inline constexpr std::size_t kLeastLetters = 3;
/// Without a schema, a table is taken to have this many columns besides those that are written.
inline constexpr std::size_t kUnwrittenColumns = 3;

}  // namespace cocoa::dcfg::storage
