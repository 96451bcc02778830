# MediaWiki, as its extensions and skins see it. Older releases have these classes outside namespaces.
# Where the tree holds those, their code is followed instead.
marker: wfDeprecated
framework: {name: mediawiki, signs: MediaWiki\ SpecialPage wfMessage wfGetDB wgRequest wgOut}
globals: {wgRequest: WebRequest, wgOut: OutputPage}

handlers:
  - {extends: MediaWiki\SpecialPage\SpecialPage, method: execute, flows: channel(route-parameter) -> callback(1)}

models:
  - {function: wfMessage, flows: &parameters 2+ -> result.$parameters, returns: MediaWiki\Message\Message, is: fallback}
  - {function: wfGetDB, returns: Wikimedia\Rdbms\IDatabase, is: fallback}
  - {function: wfEscapeShellArg, flows: 1+ -> result, removes: single-quote, quote: "'", is: fallback}
  - {function: wfShellExec wfShellExecWithStderr, flows: 1 -> channel(shell-command), is: fallback}
  - {function: wfEscapeWikiText, removes: less greater single-quote double-quote, is: fallback}
  - {method: getRequest, returns: WebRequest, if-used: true}
  - {method: getOutput, returns: OutputPage, if-used: true}
  - {method: getConnection getConnectionRef getPrimaryDatabase getReplicaDatabase, returns: Wikimedia\Rdbms\IDatabase, if-used: true}

classes:
  - class: MediaWiki\Context\IContextSource
    methods:
      - {method: getRequest, returns: WebRequest}
      - {method: getOutput, returns: OutputPage}
      - {method: getMain getContext, returns: MediaWiki\Context\IContextSource}
      - {method: msg, flows: *parameters, returns: MediaWiki\Message\Message}
  - class: MediaWiki\Context\ContextSource MediaWiki\Context\RequestContext MediaWiki\SpecialPage\SpecialPage
    extends: MediaWiki\Context\IContextSource
  - class: MediaWiki\Request\WebRequest
    methods:
      - {method: getVal getText getRawVal getArray, flows: channel(request-input) 2 -> result}
      - {method: getRequestURL getFullRequestURL, flows: channel(request-uri) -> result}
      - {method: getSessionData, behaviour: session-read}
      - {method: setSessionData, behaviour: session-write}
      - {method: getInt getIntOrNull getFloat getBool getFuzzyBool getCheck wasPosted hasSafeMethod isSafeRequest setVal unsetVal, is: textless}
      - method: >-
          __construct getIntArray getLimitOffsetForUser getIP getMethod getProtocol getRequestId getSession
          getSessionId getFileTempname getUploadError getElapsedTime appendQueryValue appendQueryArray response
      - {method: "*", flows: channel(request-input) -> result}
  - class: MediaWiki\Output\OutputPage
    extends: MediaWiki\Context\IContextSource
    methods:
      - {method: addHTML prependHTML addSubtitle setSubtitle addScript, flows: 1 -> channel(response-body), is: textless}
      - {method: addHeadItem, flows: 2 -> channel(response-body), is: textless}
      - {method: addInlineScript, flows: 1 -> channel(response-body), prefix: <script>, is: textless}
      - {method: redirect, flows: 1 -> channel(redirect-target), is: textless}
      - {method: "*"}
  - class: MediaWiki\Message\Message
    methods:
      - {method: params, flows: 1+ -> this.$parameters, returns: static}
      - {method: rawParams, flows: 1+ -> this.$raw, returns: static}
      - {method: text plain, flows: this.$parameters this.$raw -> result as data}
      - {method: escaped parse parseAsBlock __toString, flows: this.$raw -> result as data}
      - {method: "*", returns: static}
  # Attributes are escaped, and so are contents unless the name says otherwise.
  - class: MediaWiki\Html\Html MediaWiki\Xml\Xml
    methods:
      - {method: rawElement tags, flows: 3 -> result}
      - {method: errorBox warningBox successBox noticeBox, flows: 1 -> result}
      - {method: inlineScript, flows: 1 -> result, prefix: <script>}
      - {method: "*"}
  - class: MediaWiki\Parser\Sanitizer
    methods:
      - {method: removeHTMLtags removeSomeTags, removes: less greater}
      - {method: encodeAttribute safeEncodeAttribute escapeHtmlAllowEntities, removes: less greater single-quote double-quote}
      - {method: stripAllTags decodeCharReferences, decodes: entities}
      - {method: escapeClass, keeps: word}

  # Of an array of conditions, only the values that stand under a column's name are escaped.
  - class: Wikimedia\Rdbms\IReadableDatabase
    methods:
      - {method: &selects select selectRow selectField selectFieldValues selectRowCount, flows: 3 3.listed 3.keys 5.each -> channel(sql-part)}
      - {method: update, flows: 2.listed 3 3.listed 3.keys -> channel(sql-part), is: textless}
      - {method: delete, flows: 2 2.listed 2.keys -> channel(sql-part), is: textless}
      - {method: addQuotes, removes: unescaped-single-quote, quote: "'"}
      - {method: strencode, removes: unescaped-single-quote}
      - {method: newSelectQueryBuilder newUpdateQueryBuilder newDeleteQueryBuilder, returns: Wikimedia\Rdbms\SelectQueryBuilder}
      - {method: "*"}
  - {class: Wikimedia\Rdbms\IDatabase, extends: Wikimedia\Rdbms\IReadableDatabase}
  - class: Wikimedia\Rdbms\SelectQueryBuilder
    methods:
      - {method: where andWhere conds having orderBy groupBy, flows: 1 1.listed -> channel(sql-part), returns: static}
      - {method: fetchResultSet fetchRow fetchField fetchFieldValues}
      - {method: "*", returns: static}

  - {class: IContextSource ContextSource RequestContext, extends: MediaWiki\Context\IContextSource}
  - {class: SpecialPage, extends: MediaWiki\SpecialPage\SpecialPage}
  - {class: WebRequest, extends: MediaWiki\Request\WebRequest}
  - {class: OutputPage, extends: MediaWiki\Output\OutputPage}
  - {class: Html, extends: MediaWiki\Html\Html}
  - {class: Xml, extends: MediaWiki\Xml\Xml}
  - {class: Sanitizer, extends: MediaWiki\Parser\Sanitizer}

sources:
  - {kind: database, class: Wikimedia\Rdbms\IReadableDatabase, method: *selects}

tasks:
  - id: sqli
    sinks:
      - {class: Wikimedia\Rdbms\IReadableDatabase, method: query, argument: 1}
