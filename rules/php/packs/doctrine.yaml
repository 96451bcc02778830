# Doctrine's DBAL and ORM. DQL is read as SQL, which has the same quotes.
classes:
  - class: Doctrine\DBAL\Connection
    methods:
      - {method: quote, removes: unescaped-single-quote, quote: "'"}
      - {method: quoteIdentifier, removes: unescaped-double-quote, quote: '"'}
      - {method: createQueryBuilder, returns: Doctrine\DBAL\Query\QueryBuilder, unknown-receiver: true}
      - {method: executeQuery query prepare, returns: Doctrine\DBAL\Result}
      - method: &fetches fetchAssociative fetchAllAssociative fetchNumeric fetchAllNumeric fetchOne fetchFirstColumn fetchAllKeyValue fetchAllAssociativeIndexed
          iterateAssociative iterateAssociativeIndexed iterateNumeric iterateColumn iterateKeyValue
        unknown-receiver: true
      # Values are bound, but the names of tables and columns are not even quoted.
      - {method: insert delete, flows: 1 2.keys -> channel(sql-name), is: textless}
      - {method: update, flows: 1 2.keys 3.keys -> channel(sql-name), is: textless}
      - {method: transactional, callback: 1, flows: callback -> result}
      - {method: convertToDatabaseValue convertToPHPValue, flows: 1 -> result}
      - {method: createExpressionBuilder getExpressionBuilder, returns: Doctrine\ORM\Query\Expr}
      - {method: getNativeConnection, returns: PDO}
      - {method: "*"}
  - class: Doctrine\DBAL\Result Doctrine\DBAL\Statement Doctrine\ORM\Query
    methods:
      - {method: *fetches}
      - {method: fetch fetchAll fetchColumn getResult getArrayResult getScalarResult getSingleResult getSingleScalarResult getOneOrNullResult}
      - {method: setDQL, flows: 1 -> channel(sql-part), returns: static}
      - {method: "*", returns: Doctrine\DBAL\Result}

  - class: &builders Doctrine\DBAL\Query\QueryBuilder Doctrine\ORM\QueryBuilder
    methods:
      - {method: expr, returns: Doctrine\ORM\Query\Expr}
      - {method: getQuery executeQuery execute, returns: Doctrine\ORM\Query}
      - {method: createNamedParameter createPositionalParameter getSQL getDQL}
      - {method: values, flows: 1.keys 1.each -> channel(sql-part), returns: static}
      - {method: select addSelect groupBy addGroupBy, flows: 1.each -> channel(sql-part), returns: static}
      - {method: *fetches}
      - {method: "*", returns: static}
  - class: Doctrine\ORM\Query\Expr
    methods:
      - {method: literal, removes: unescaped-single-quote, quote: "'"}
      - {method: "*", flows: 1+ -> result}

  - class: Doctrine\ORM\EntityManagerInterface
    methods:
      - {method: getConnection, returns: Doctrine\DBAL\Connection}
      - {method: createQueryBuilder, returns: Doctrine\ORM\QueryBuilder}
      - {method: createQuery createNativeQuery, returns: Doctrine\ORM\Query, unknown-receiver: true}
      - {method: getRepository, returns: Doctrine\ORM\EntityRepository, unknown-receiver: true}
      - {method: "*"}
  - {class: Doctrine\ORM\EntityManager Doctrine\Persistence\ObjectManager, extends: Doctrine\ORM\EntityManagerInterface}
  - class: Doctrine\Persistence\ManagerRegistry
    methods:
      - {method: getManager, returns: Doctrine\ORM\EntityManager}
      - {method: getConnection, returns: Doctrine\DBAL\Connection}
      - {method: getRepository, returns: Doctrine\ORM\EntityRepository}
  - class: Doctrine\ORM\EntityRepository
    fields: {_em: Doctrine\ORM\EntityManager}
    methods:
      - {method: createQueryBuilder, returns: Doctrine\ORM\QueryBuilder}
      - {method: getEntityManager, returns: Doctrine\ORM\EntityManager, unknown-receiver: true}
      - {method: findBy findOneBy, unknown-receiver: true}
      - {method: find findAll count}
  - {class: Doctrine\Bundle\DoctrineBundle\Repository\ServiceEntityRepository, extends: Doctrine\ORM\EntityRepository}

sources:
  - {kind: database, class: Doctrine\DBAL\Connection Doctrine\DBAL\Result, method: *fetches}
  - {kind: database, class: Doctrine\ORM\Query, method: getResult getArrayResult getSingleResult getOneOrNullResult}
  - {kind: database, class: Doctrine\ORM\EntityRepository, method: find findAll findBy findOneBy}

tasks:
  - id: sqli
    sinks:
      - {class: Doctrine\DBAL\Connection, method: query exec prepare executeCacheQuery fetchAll fetchAssoc fetchArray fetchColumn, argument: 1}
      - {class: Doctrine\DBAL\Connection, method: executeStatement executeUpdate, argument: 1, unknown-receiver: true}
      - {class: Doctrine\DBAL\Connection, method: executeQuery, argument: 1, unknown-receiver: true}
      - {class: Doctrine\DBAL\Connection, method: *fetches, argument: 1, unknown-receiver: true}
      - {class: Doctrine\ORM\EntityManagerInterface, method: createQuery createNativeQuery, argument: 1, unknown-receiver: true}
      - class: *builders
        method: >-
          select addSelect from where andWhere orWhere having andHaving orHaving groupBy addGroupBy
          orderBy addOrderBy set setValue add insert update delete
        argument: 1 2
      - {class: *builders, method: join innerJoin leftJoin rightJoin, argument: 1 2 4}
