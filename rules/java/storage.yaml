# JDBC, Spring's templates, JPA, MyBatis and files. docs/stored-flows.md explains the keys.
storage:
  - {class: java.sql.Connection, method: prepareStatement prepareCall, unknown-receiver: true, sql: "{1}", gives: handle}
  - {class: java.sql.Statement, method: executeQuery executeUpdate executeLargeUpdate addBatch, unknown-receiver: true, sql: "{1}", gives: handle}
  - {class: java.sql.Statement, method: execute, sql: "{1}", kept-in: this}
  - {class: java.sql.Statement, method: getResultSet, sql: "{this}", gives: part}
  - {class: java.sql.PreparedStatement, method: executeQuery, unknown-receiver: true, sql: "{this}", gives: part}
  - {class: java.sql.PreparedStatement, method: setString setNString setObject setBytes setClob setCharacterStream, sql: "{this}", key: 1, first: 1, value: 2}
  - {class: java.sql.ResultSet org.springframework.jdbc.support.rowset.SqlRowSet, method: getString getNString getObject getBytes getClob, sql: "{this}", key: 1, first: 1, gives: value}

  - {class: org.springframework.jdbc.core.JdbcOperations, method: update execute, sql: "{1}", values: 2+}
  - {class: org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations, method: update, sql: "{1}", values: 2}
  - class: &templates org.springframework.jdbc.core.JdbcOperations org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations
    method: queryForList
    sql: "{1}"
    gives: rows
    by-name: true
  - {class: *templates, method: queryForMap, sql: "{1}", gives: row, by-name: true}
  - {class: *templates, method: queryForObject, sql: "{1}", gives: value}
  - {class: *templates, method: queryForRowSet, sql: "{1}", gives: handle}

  - {entity: javax.persistence.Entity, table: javax.persistence.Table}
  - {entity: org.springframework.data.mongodb.core.mapping.Document org.springframework.data.relational.core.mapping.Table}
  - {class: org.springframework.data.repository.Repository javax.persistence.EntityManager, method: save saveAndFlush saveOrUpdate persist merge, sql: "{1}", record: 1}
  - {class: javax.persistence.EntityManager, method: createNativeQuery createSQLQuery, sql: "{1}", gives: handle}
  - {class: javax.persistence.Query, method: "*", sql: "{this}", gives: part}
  - {class: javax.persistence.Query, method: setParameter setString, sql: "{this}", key: 1, first: 1, value: 2, gives: handle}
  - {class: javax.persistence.Query, method: getResultList list, sql: "{this}", gives: rows}
  - {class: javax.persistence.Query, method: getSingleResult uniqueResult, sql: "{this}", gives: value}

  # The method of a mapper returns a list of rows, one row, or one column.
  - {function: cocoa.mapperStatement, sql: "{1}", values: 2+, gives: rows, by-name: true}
  - {function: cocoa.mapperStatement, sql: "{1}", gives: row, by-name: true}
  - {function: cocoa.mapperStatement, sql: "{1}", gives: value}

  - {class: java.nio.file.Paths java.nio.file.Path, method: get of, file: "{1}", gives: part}
  - {class: java.io.File java.io.FileWriter java.io.FileReader java.io.PrintWriter java.io.BufferedWriter java.io.BufferedReader, method: new, file: "{1}", gives: part}
  - {class: java.nio.file.Files, method: write writeString, file: "{1}", value: 2}
  - {class: java.nio.file.Files, method: readString readAllBytes, file: "{1}", gives: value}
  - {class: java.nio.file.Files, method: readAllLines lines, file: "{1}", gives: values}
  - {class: java.io.FileWriter java.io.BufferedWriter, method: write append, file: "{this}", value: 1}
  - {class: java.io.BufferedReader, method: readLine, file: "{this}", gives: value}
