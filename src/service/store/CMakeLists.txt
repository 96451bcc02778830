find_package(SQLite3 3.35 REQUIRED)
find_package(PostgreSQL REQUIRED)

cocoa_layer(service_store cocoa_attest)
target_link_libraries(cocoa_service_store PRIVATE
  absl::strings SQLite::SQLite3 PostgreSQL::PostgreSQL)
cocoa_embed(cocoa_service_store migrations migrations *.sql)
