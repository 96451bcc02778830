# Libraries that stand between a program and its driver, and take SQL.
storage:
  # ADOdb
  - {class: ADOConnection, method: execute query, sql: "{1}", values: 2, gives: handle, row-at: each fields}
  - {class: ADOConnection, method: selectLimit pageExecute, unknown-receiver: true, sql: "{1}", values: 4, gives: handle, row-at: each fields}
  - {method: execute, sql: "{1}", values: 2, gives: handle, row-at: each fields}
  - {class: ADOConnection, method: prepare, sql: "{1}", gives: part}
  - {class: ADOConnection, method: autoExecute replace, sql: "INSERT INTO {1}", record: 2}
  - {class: ADORecordSet, method: fetchRow fetchObject fetchNextObject fetchObj fetchNextObj getRowAssoc, unknown-receiver: true, sql: "{this}", gives: row}
  - {class: ADORecordSet, method: getRows getArray getAll, unknown-receiver: true, sql: "{this}", gives: rows}
  - {class: ADORecordSet, method: fields, sql: "{this}", key: 1, gives: value}

  # PEAR's DB and MDB2, which share most names with ADOdb.
  - {class: &pear DB_common MDB2_Driver_Common, method: query exec prepare, sql: "{1}", values: 2, gives: handle}
  - {class: DB_common, method: execute, sql: "{1}", values: 2, gives: handle}
  - {class: DB_common, method: autoExecute, unknown-receiver: true, sql: "INSERT INTO {1}", record: 2}
  - {class: MDB2_Statement_Common, method: execute, sql: "{this}", values: 1, gives: handle}
  - {entity: DB_DataObject, table: __table}
  - {class: DB_DataObject, method: insert update, sql: "{this}", record: this}
  - {class: DB_DataObject, method: toArray, sql: "{this}", gives: row, by-name: true}
  - {class: &results DB_result MDB2_Result_Common, method: fetchRow, sql: "{this}", gives: row}
  - {class: *results, method: fetchAll, sql: "{this}", gives: rows}
  - {class: *results, method: fetchOne, sql: "{this}", key: 1, gives: value}
  - {class: *results, method: fetchCol, sql: "{this}", key: 1, gives: values}
  - {class: &both ADOConnection DB_common MDB2_Driver_Common, method: getAll getArray getAssoc queryAll, unknown-receiver: true, sql: "{1}", gives: rows}
  - {class: *both, method: getRow queryRow, unknown-receiver: true, sql: "{1}", gives: row}
  - {class: *both, method: getOne queryOne, unknown-receiver: true, sql: "{1}", gives: value}
  - {class: *both, method: getCol queryCol, unknown-receiver: true, sql: "{1}", gives: values}

  # Doctrine's DBAL, and Zend's adapter. A fetch is given the statement, or is made on its result.
  - {class: &connection Doctrine\DBAL\Connection Zend_Db_Adapter_Abstract, method: query prepare exec, sql: "{1}", values: 2, gives: handle, row-at: each}
  - {class: *connection, method: executeQuery executeStatement executeUpdate, unknown-receiver: true, sql: "{1}", values: 2, gives: handle}
  - {class: *connection, method: insert update, sql: "INSERT INTO {1}", record: 2}
  - {class: *connection, method: &row fetchAssociative fetchNumeric fetchAssoc fetchArray fetchRow, sql: "{1}", gives: row}
  - {class: *connection, method: &rows fetchAllAssociative fetchAllNumeric iterateAssociative fetchAll, sql: "{1}", gives: rows}
  - {class: *connection, method: &value fetchOne fetchColumn, sql: "{1}", gives: value}
  - {class: *connection, method: &values fetchFirstColumn fetchCol, sql: "{1}", gives: values}
  - {class: &result Doctrine\DBAL\Result Doctrine\DBAL\Statement Doctrine\DBAL\Query\QueryBuilder Doctrine\ORM\Query, method: *row, sql: "{this} {latest}", gives: row}
  - {class: *result, method: fetch, sql: "{this}", gives: row}
  - {class: *result, method: *rows, sql: "{this} {latest}", gives: rows}
  - {class: *result, method: *value, sql: "{this} {latest}", gives: value}
  - {class: *result, method: *values, sql: "{this} {latest}", gives: values}
  - {class: Doctrine\DBAL\Result Doctrine\DBAL\Statement, method: execute executeQuery executeStatement, sql: "{this}", values: 1, gives: handle}
  - {class: *result, method: bindValue bindParam, sql: "{this}", key: 1, first: 1, value: 2}
  - {method: fetchAssociative, sql: "{1} {this}", gives: row}
  - {method: fetchAllAssociative, sql: "{1} {this}", gives: rows}
  - {class: &builder Doctrine\DBAL\Query\QueryBuilder, method: select addSelect, sql: "{latest} SELECT {1+}", gives: part, kept-in: latest}
  - {class: *builder, method: from, sql: "{latest} FROM {1} {2}", gives: part, kept-in: latest}
  - {class: *builder, method: join innerJoin leftJoin rightJoin, sql: "{latest} JOIN {2} {3}", gives: part, kept-in: latest}
  - {class: *builder, method: insert update, sql: "UPDATE {1} {latest}", gives: part, kept-in: latest}
  - {class: *builder, method: set setValue, sql: "{latest} SET {1} = {2}", gives: part, kept-in: latest}
  - {class: *builder, method: setParameter, sql: "{latest}", key: 1, value: 2, kept-in: latest}
  - {class: *builder, method: setParameters, sql: "{latest}", values: 1, kept-in: latest}
  - {class: *builder, method: execute executeQuery executeStatement, sql: "{latest}", gives: handle}
  - {entity: Doctrine\ORM\Mapping\Entity Entity, table: Doctrine\ORM\Mapping\Table}

  # PEAR's DB_DataObject
  - {class: DB_DataObject, method: factory staticGet, sql: "FROM {1}", gives: part}
  - {class: DB_DataObject, method: setFrom, unknown-receiver: true, sql: "{this}", record: 1}
  - {class: DB_DataObject, method: insert update, sql: "{this}", record: this}
  - {class: DB_DataObject, method: toArray, sql: "{this}", gives: row, by-name: true}

  # Helpers that quote a name.
  - {method: quoteName qn quoteIdentifier fieldName escapeIdentifier, sql: "{1}", gives: part}
  # A format that is not constant is filled in where the text cannot be seen.
  - {function: vsprintf, sql: "{1}", values: 2, unescapes: true}
