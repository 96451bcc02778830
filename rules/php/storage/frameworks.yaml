# The database layers and settings of other frameworks.
storage:
  # Drupal puts braces around the name of a table, and adds its prefix.
  - {class: &drupal Drupal\Core\Database\Connection, method: query queryRange, function: db_query db_query_range, sql: "{1}", values: 2, gives: handle, row-at: each}
  - {class: *drupal, method: select, function: db_select, sql: "FROM {{1}} {2}", gives: part}
  - {class: *drupal, method: insert update merge upsert, function: db_insert db_update db_merge, sql: "UPDATE {{1}}", gives: part}
  - {class: &drupal_query Drupal\Core\Database\Query\Query, method: "*", sql: "{this}", gives: part}
  - {class: *drupal_query, method: join innerJoin leftJoin, sql: "{this} JOIN {{1}} {2}", gives: part}
  - {class: *drupal_query, method: fields values, sql: "{this}", record: 1, gives: handle}
  - {class: *drupal_query, method: execute, sql: "{this}", gives: handle, row-at: each}
  - {class: PDOStatement, method: fetchAssoc, function: db_fetch_object db_fetch_array, sql: "{this} {1}", gives: row, by-name: true}
  - {class: PDOStatement, method: fetchAllAssoc, sql: "{this}", gives: rows, by-name: true}
  - {class: PDOStatement, method: fetchField, sql: "{this}", key: 1, gives: value}
  - {class: PDOStatement, method: fetchCol, sql: "{this}", key: 1, gives: values}
  - {function: drupal_write_record, sql: "UPDATE {{1}}", record: 2}
  - {function: variable_set, store: variable, name: "{1}", value: 2}
  - {function: variable_get, store: variable, name: "{1}", gives: value}

  # Joomla builds a query, hands it to the connection, and then loads from that.
  - {class: &joomla_query Joomla\Database\QueryInterface, method: select, sql: "{latest} SELECT {1}", gives: part, kept-in: latest}
  - {class: *joomla_query, method: from innerJoin leftJoin, sql: "{latest} JOIN {1}", gives: part, kept-in: latest}
  - {class: *joomla_query, method: join, sql: "{latest} JOIN {2}", gives: part, kept-in: latest}
  - {class: *joomla_query, method: insert, sql: "INSERT INTO {1}", gives: part, kept-in: latest}
  - {class: *joomla_query, method: columns, sql: "{latest} ({1})", gives: part, kept-in: latest}
  - {class: *joomla_query, method: values, sql: "{latest} VALUES ({1})", gives: part, kept-in: latest}
  - {class: *joomla_query, method: update, sql: "UPDATE {1}", gives: part, kept-in: latest}
  - {class: *joomla_query, method: set, sql: "{latest} SET {1}", gives: part, kept-in: latest}
  - {class: *joomla_query, method: bind, sql: "{latest}", key: 1, value: 2, kept-in: latest}
  - {class: &joomla Joomla\Database\DatabaseInterface, method: getQuery createQuery, sql: " ", gives: part, kept-in: latest}
  - {class: *joomla, method: quoteName qn, sql: "{1} {2}", gives: part}
  - {class: *joomla, method: setQuery, unknown-receiver: true, sql: "{latest}; {1}", kept-in: latest}
  - {class: *joomla, method: insertObject updateObject, unknown-receiver: true, sql: "UPDATE {1}", record: 2}
  - {class: *joomla, method: loadObject loadAssoc loadRow, unknown-receiver: true, sql: "{latest}", gives: row}
  - {class: *joomla, method: loadObjectList loadAssocList loadRowList, unknown-receiver: true, sql: "{latest}", gives: rows}
  - {class: *joomla, method: loadResult, unknown-receiver: true, sql: "{latest}", gives: value}
  - {class: *joomla, method: loadColumn, unknown-receiver: true, sql: "{latest}", gives: values}

  # Yii
  - {entity: yii\db\ActiveRecord}
  - {class: yii\db\Connection, method: createCommand, sql: "{1}", values: 2, gives: handle}
  - {class: yii\db\ActiveRecord, method: find model, sql: "{this}", gives: part}
  - {class: yii\db\ActiveRecord, method: findOne findByPk findByAttributes, sql: "{this}", gives: row, by-name: true}
  - {class: yii\db\ActiveRecord, method: findAll findAllByAttributes, sql: "{this}", gives: rows, by-name: true}
  - {class: yii\db\ActiveRecord, method: setAttributes updateAll, sql: "{this}", record: 1}
  - {class: yii\db\ActiveRecord, method: load, sql: "{this}", record: 1.each}
  - {class: &yii yii\db\Query, method: "*", sql: "{this}", gives: part}
  - {class: *yii, method: select, sql: "SELECT {1}", gives: part}
  - {class: *yii, method: from, sql: "{this} FROM {1}", gives: part}
  - {class: *yii, method: insert update, sql: "UPDATE {1}", record: 2}
  - {class: *yii, method: bindValue bindParam, sql: "{this}", key: 1, first: 1, value: 2, gives: handle}
  - {class: *yii, method: bindValues, sql: "{this}", values: 1, gives: handle}
  - {class: *yii, method: one queryOne queryRow, sql: "{this}", gives: row, by-name: true}
  - {class: *yii, method: all queryAll, sql: "{this}", gives: rows, by-name: true}
  - {class: *yii, method: scalar queryScalar, sql: "{this}", gives: value}
  - {class: *yii, method: column queryColumn, sql: "{this}", gives: values}

  # CakePHP's connection, and Laminas's and Magento's adapters.
  - {class: &adapters Cake\Database\Connection Laminas\Db\Adapter\AdapterInterface, method: execute query prepare, sql: "{1}", values: 2, gives: handle, row-at: each}
  - {class: *adapters, method: insert update insertOnDuplicate, sql: "UPDATE {1}", record: 2}
  - {class: &laminas Laminas\Db\Adapter\AdapterInterface, method: fetchAll fetchAssoc, sql: "{1}", gives: rows, by-name: true}
  - {class: *laminas, method: fetchRow, sql: "{1}", gives: row, by-name: true}
  - {class: *laminas, method: fetchOne, sql: "{1}", gives: value}
  - {class: *laminas, method: fetchCol, sql: "{1}", gives: values}
  - {class: Laminas\Db\Sql\Select, method: "*", sql: "{this}", gives: part}
  - {class: Laminas\Db\Sql\Select, method: from, sql: "FROM {1}", gives: part}

  # MediaWiki
  - {class: &mediawiki Wikimedia\Rdbms\IReadableDatabase, method: query, sql: "{1}", gives: handle, row-at: each}
  - {class: *mediawiki, method: select, sql: "SELECT {2} FROM {1}", gives: handle, row-at: each}
  - {class: *mediawiki, method: selectRow, sql: "SELECT {2} FROM {1}", gives: row, by-name: true}
  - {class: *mediawiki, method: selectField, sql: "SELECT {2} FROM {1}", gives: value}
  - {class: *mediawiki, method: fetchObject fetchRow, sql: "{1}", gives: row}
  - {class: *mediawiki, method: insert update upsert, sql: "UPDATE {1}", record: 2}
  - {class: &mediawiki_query Wikimedia\Rdbms\SelectQueryBuilder, method: "*", sql: "{this}", gives: part}
  - {class: *mediawiki_query, method: select fields, sql: "{this} SELECT {1}", gives: part}
  - {class: *mediawiki_query, method: from join leftJoin update, sql: "{this} JOIN {1}", gives: part}
  - {class: *mediawiki_query, method: set, sql: "{this}", record: 1, gives: handle}
  - {class: *mediawiki_query, method: fetchResultSet, sql: "{this}", gives: handle, row-at: each}
  - {class: *mediawiki_query, method: fetchRow, sql: "{this}", gives: row, by-name: true}
  - {class: *mediawiki_query, method: fetchField, sql: "{this}", gives: value}
