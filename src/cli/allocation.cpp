// A scan makes millions of small blocks and fills a few very large arrays. The C library's
// allocator and small pages are slow at both, so the program links jemalloc and asks for large
// pages.

// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): jemalloc declares it so
const char* malloc_conf = "thp:always,metadata_thp:always,narenas:1,oversize_threshold:0";
