# Laravel's connections, query builder and Eloquent. Values are bound and names are quoted, except
# in the methods listed as sinks.
framework: laravel

classes:
  - class: Illuminate\Database\ConnectionInterface
    methods:
      - {method: table query, returns: Illuminate\Database\Query\Builder}
      - {method: connection, returns: Illuminate\Database\Connection}
      - {method: getPdo getReadPdo, returns: PDO}
      - {method: escape, removes: unescaped-single-quote, quote: "'"}
      - {method: transaction, callback: 1, flows: callback -> result}
      - {method: "*"}
  - class: Illuminate\Database\Connection Illuminate\Database\DatabaseManager Illuminate\Support\Facades\DB Illuminate\Database\Capsule\Manager
    extends: Illuminate\Database\ConnectionInterface
  # Programs outside Laravel often call a class DB too. Their own class comes first.
  - {class: DB, extends: Illuminate\Support\Facades\DB}

  - class: Illuminate\Database\Query\Builder
    methods:
      - method: >-
          where orWhere whereIn whereNotIn whereBetween whereDate whereLike whereHas firstWhere
          find findOrFail firstOrCreate firstOrNew updateOrCreate paginate whereRaw orWhereRaw selectRaw
          orderByRaw groupByRaw havingRaw orHavingRaw fromRaw
        returns: Illuminate\Database\Query\Builder
        unknown-receiver: true
      - {method: when unless, callback: 2, flows: 1 -> callback(2), returns: Illuminate\Database\Query\Builder}
      - {method: offsetGet getAttribute, behaviour: own-element}
      - {method: toArray attributesToArray getAttributes, flows: this -> result}
      - {method: getConnection, returns: Illuminate\Database\Connection}
      - {method: "*", behaviour: scope, returns: Illuminate\Database\Query\Builder}
  - class: >-
      Illuminate\Database\Eloquent\Builder Illuminate\Database\Eloquent\Model
      Illuminate\Database\Eloquent\Relations\Relation Illuminate\Database\Query\JoinClause
    extends: Illuminate\Database\Query\Builder
  - {class: Illuminate\Foundation\Auth\User, extends: Illuminate\Database\Eloquent\Model}

sources:
  - {kind: database, class: Illuminate\Database\ConnectionInterface, method: select selectOne scalar cursor}
  - kind: database
    class: Illuminate\Database\Query\Builder
    method: get all first firstOrFail firstWhere find findOrFail value pluck paginate

tasks:
  - id: sqli
    sinks:
      - class: Illuminate\Database\ConnectionInterface
        method: select selectOne selectFromWriteConnection selectResultSets scalar cursor insert update delete statement affectingStatement unprepared raw
        argument: 1
      - method: whereRaw orWhereRaw selectRaw orderByRaw groupByRaw havingRaw orHavingRaw fromRaw
        argument: 1
      # A subquery may be given as text.
      - method: selectSub fromSub joinSub leftJoinSub rightJoinSub crossJoinSub joinLateral leftJoinLateral
        argument: 1
      - {class: Illuminate\Database\Query\Builder, method: raw lock useIndex forceIndex ignoreIndex, argument: 1}
      - {class: Illuminate\Database\Query\Builder, method: insertUsing insertOrIgnoreUsing, argument: 2}
      - {class: Illuminate\Database\Query\Expression, method: __construct, argument: 1}
