# JDBC, Spring's templates and repositories, JPA, Hibernate, MyBatis and jOOQ. What a query gives is
# not the text of the query, nor the values that it was given.
models:
  - {function: cocoa.mapperText, is: textless}
  - {function: cocoa.mapperStatement}

classes:
  - class: >-
      java.sql.Connection java.sql.Statement java.sql.ResultSet java.sql.DriverManager
      org.springframework.jdbc.support.rowset.SqlRowSet org.springframework.jdbc.core.simple.JdbcClient
      org.springframework.data.repository.Repository javax.persistence.EntityManager javax.persistence.Query
      org.springframework.orm.hibernate3.HibernateTemplate org.apache.ibatis.session.SqlSession
      org.jooq.DSLContext
    methods:
      - {method: save saveAndFlush saveAll merge, flows: 1 -> result}
      - {method: "*"}
  - {class: java.sql.PreparedStatement, extends: java.sql.Statement}
  - {class: java.sql.CallableStatement, extends: java.sql.PreparedStatement}

  - class: org.springframework.jdbc.core.JdbcOperations org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations
    methods:
      - method: >-
          query queryForObject queryForList queryForMap queryForRowSet queryForStream queryForInt queryForLong
          update batchUpdate execute
        behaviour: run-query
        with: {channel: template-sql}
      - {method: "*"}
  - {class: org.springframework.jdbc.core.JdbcTemplate, extends: org.springframework.jdbc.core.JdbcOperations}
  - class: org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate
    extends: org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations
  - class: org.springframework.jdbc.core.namedparam.NamedParameterJdbcDaoSupport
    extends: org.springframework.jdbc.core.support.JdbcDaoSupport
  - class: >-
      org.springframework.data.repository.CrudRepository org.springframework.data.repository.ListCrudRepository
      org.springframework.data.repository.PagingAndSortingRepository org.springframework.data.jpa.repository.JpaRepository
      org.springframework.data.mongodb.repository.MongoRepository
    extends: org.springframework.data.repository.Repository

  - {class: org.hibernate.Session org.hibernate.StatelessSession, extends: javax.persistence.EntityManager}
  - class: >-
      javax.persistence.TypedQuery org.hibernate.Query org.hibernate.SQLQuery org.hibernate.query.Query
      org.hibernate.query.NativeQuery
    extends: javax.persistence.Query
  - class: >-
      org.springframework.orm.hibernate4.support.HibernateDaoSupport org.springframework.orm.hibernate5.support.HibernateDaoSupport
    extends: org.springframework.orm.hibernate3.support.HibernateDaoSupport
  - class: org.springframework.orm.hibernate4.HibernateTemplate org.springframework.orm.hibernate5.HibernateTemplate
    extends: org.springframework.orm.hibernate3.HibernateTemplate
  - {class: org.mybatis.spring.SqlSessionTemplate, extends: org.apache.ibatis.session.SqlSession}
  # Criteria bind their values.
  - class: org.hibernate.criterion.Restrictions javax.persistence.criteria.CriteriaBuilder javax.persistence.criteria.CriteriaQuery org.jooq.impl.DSL
    methods:
      - {method: "*"}

sources:
  - {kind: database, class: java.sql.ResultSet org.springframework.jdbc.support.rowset.SqlRowSet, method: getString getNString getObject getBytes getClob}
  - {kind: database, class: javax.persistence.Query, method: getResultList getSingleResult getResultStream list uniqueResult}
  - {kind: database, method: "javax.persistence.EntityManager::find"}
  - {kind: database, class: org.springframework.jdbc.core.JdbcOperations, method: queryForObject queryForList queryForMap}
  - {kind: database, function: cocoa.mapperStatement, label: the result of a mapper's statement}

tasks:
  - id: sqli
    sinks:
      - {class: java.sql.Statement, method: executeQuery executeUpdate executeLargeUpdate addBatch, argument: 1, unknown-receiver: true}
      - {method: "java.sql.Statement::execute", argument: 1}
      - {class: java.sql.Connection, method: prepareStatement prepareCall nativeSQL, argument: 1, unknown-receiver: true}
      - {channel: template-sql, label: a statement of JdbcTemplate}
      - {method: "org.springframework.jdbc.core.simple.JdbcClient::sql", argument: 1}
      - {class: javax.persistence.EntityManager, method: createNativeQuery createSQLQuery, argument: 1, unknown-receiver: true}
      - class: javax.persistence.EntityManager
        method: createQuery createSelectionQuery createMutationQuery createNativeMutationQuery createStoredProcedureQuery
        argument: 1
      - {class: org.springframework.orm.hibernate3.HibernateTemplate, method: find findByNamedParam iterate bulkUpdate, argument: 1}
      - {method: "org.hibernate.criterion.Restrictions::sqlRestriction", argument: 1}
      - {function: cocoa.mapperText, argument: 1, label: a statement of MyBatis}
      - {class: org.jooq.DSLContext, method: fetch fetchOne query resultQuery execute, argument: 1}
      - {class: org.jooq.impl.DSL, method: sql condition, argument: 1}

  - id: ssrf
    sinks:
      - {method: "java.sql.DriverManager::getConnection", argument: 1}
