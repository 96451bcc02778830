# Laravel's connections, query builder, Eloquent and cache.
storage:
  - {entity: Illuminate\Database\Eloquent\Model, table: table, fillable: fillable, plural: true}

  - {class: &connection Illuminate\Database\ConnectionInterface, method: table, sql: "FROM {1}", gives: part}
  - {class: *connection, method: raw, sql: "{1}", gives: part}
  - {class: *connection, method: select cursor, sql: "{1}", gives: rows, by-name: true}
  - {class: *connection, method: selectOne, sql: "{1}", gives: row, by-name: true}
  - {class: *connection, method: scalar, sql: "{1}", gives: value}
  - {class: *connection, method: insert update statement affectingStatement unprepared, sql: "{1}", values: 2}

  - {class: &builder Illuminate\Database\Query\Builder, method: "*", sql: "{this}", gives: part}
  - {class: *builder, method: select addSelect, sql: "{this} SELECT {1+}", gives: part}
  - {class: *builder, method: selectRaw, sql: "{this} SELECT {1}", gives: part}
  - {class: *builder, method: from join leftJoin rightJoin crossJoin, sql: "{this} JOIN {1}", gives: part}
  - {class: *builder, method: get all cursor lazy paginate simplePaginate cursorPaginate findMany, sql: "{this}", gives: rows, by-name: true}
  - {class: *builder, method: first firstOrFail firstWhere find findOrFail findOrNew sole fresh, sql: "{this}", gives: row, by-name: true}
  - {class: *builder, method: value, sql: "{this}", key: 1, gives: value}
  - {class: *builder, method: pluck, sql: "{this}", key: 1, gives: values}
  - {class: *builder, method: insert insertGetId insertOrIgnore update fill forceFill, sql: "{this}", record: 1, gives: handle}
  - {class: *builder, method: upsert, sql: "{this}", record: 1.each}
  - {class: *builder, method: create forceCreate firstOrCreate updateOrCreate updateOrInsert, sql: "{this}", record: 1, gives: row, by-name: true}
  - {class: *builder, method: firstOrCreate updateOrCreate updateOrInsert, sql: "{this}", record: 2}
  - {class: Illuminate\Database\Eloquent\Model, method: __construct, sql: "{this}", record: 1}
  - {class: *builder, method: save saveOrFail saveQuietly push, sql: "{this}", record: this}

  - {class: &cache Illuminate\Support\Facades\Cache Illuminate\Contracts\Cache\Repository Cache, method: put add forever set, store: cache, name: "{1}", value: 2}
  - {class: *cache, method: remember rememberForever, store: cache, name: "{1}", value: result, gives: value}
  - {class: *cache, method: get pull, store: cache, name: "{1}", gives: value}
  - {class: &disk Illuminate\Support\Facades\Storage Illuminate\Support\Facades\File Illuminate\Contracts\Filesystem\Filesystem Illuminate\Filesystem\Filesystem, method: put append prepend, file: "{1}", value: 2}
  - {class: *disk, method: get, file: "{1}", gives: value}
