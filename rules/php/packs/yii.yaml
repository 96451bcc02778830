# Yii 1.1 and 2. The classes of the first, whose names start with C, stand for those of the second.
framework: {name: yii, defines: YiiBase yii\BaseYii, signs: yii\ Yii CController CActiveRecord}

handlers:
  - extends: yii\web\Controller
    method: action*
    except: actions
    flows: channel(route-parameter) -> callback(1+); callback -> channel(response-body)

classes:
  - class: Yii
    fields: {app: yii\web\Application}
    methods:
      - {method: app, returns: yii\web\Application}
      - {method: t, flows: 2 -> result; 3.each -> result as text}
      - {method: getAlias, flows: 1 -> result}
      - {method: createObject, flows: 1 1.$class -> channel(callable-name)}
      - {method: debug info warning error trace log, is: textless}
  - class: yii\web\Application
    fields: {request: yii\web\Request, response: yii\web\Response, db: yii\db\Connection, session: yii\web\Session}
    methods:
      - {method: getRequest, returns: yii\web\Request}
      - {method: getResponse, returns: yii\web\Response}
      - {method: getDb, returns: yii\db\Connection}
      - {method: getSession, returns: yii\web\Session}
      - {method: createUrl createAbsoluteUrl, flows: 2 -> result as text, keeps: word punctuation percent}
      - {method: end, is: exiting}
  - class: yii\web\Request
    methods:
      - {method: get post getQueryParam getBodyParam getParam getQuery getPost getPut getDelete, flows: channel(request-input) 2 -> result}
      - {method: getUrl getAbsoluteUrl getPathInfo getRequestUri, flows: channel(request-uri) -> result}
      - {method: redirect, flows: 1 -> channel(redirect-target)}
      - method: >-
          getMethod getBaseUrl getScriptUrl getScriptFile getHostInfo getHostName getServerName getUserIP
          getRemoteIP getUserHostAddress getCsrfToken getPreferredLanguage getRequestType
      - is: textless
        method: >-
          getIsAjax getIsPjax getIsGet getIsPost getIsPut getIsPatch getIsDelete getIsHead getIsOptions
          getIsSecureConnection getIsPostRequest getIsAjaxRequest getPort getServerPort validateCsrfToken
          setQueryParams setBodyParams setUrl
      - {method: "*", flows: channel(request-input) -> result}
  - class: yii\web\Response
    methods:
      - {method: redirect, flows: 1 -> channel(redirect-target), returns: static}
      - {method: sendFile xSendFile, flows: 1 -> channel(file-path), returns: static}
      - {method: "*", returns: static}
  - class: yii\web\Session
    methods:
      - {method: get getFlash, behaviour: session-read}
      - {method: set setFlash, behaviour: session-write}
      - {method: "*"}

  - class: yii\web\Controller
    fields: {request: yii\web\Request, response: yii\web\Response}
    methods:
      - {method: render renderPartial renderAjax, behaviour: named-view, with: {this: yii\web\View}, flows: 1 -> channel(template-path), prefix: /srv/views/}
      - {method: renderFile, flows: 1 -> channel(template-path)}
      - {method: renderContent renderText, flows: 1 -> channel(response-body)}
      - {method: redirect, flows: 1 -> channel(redirect-target)}
      - {method: createUrl createAbsoluteUrl, flows: 2 -> result as text, keeps: word punctuation percent}
      - {method: asJson asXml goBack goHome refresh widget}
  - {class: yii\rest\Controller yii\rest\ActiveController, extends: yii\base\Controller, fields: {request: yii\web\Request}}
  - class: yii\web\View
    methods:
      - {method: render renderPartial, behaviour: named-view, with: {this: yii\web\View}}
      - {method: registerJs, flows: 1 -> channel(response-body), prefix: <script>}
      - {method: "*"}
  # Attributes and the values of inputs are escaped. The contents of a tag are not.
  - class: yii\helpers\Html
    methods:
      - {method: encode, removes: less greater single-quote double-quote}
      - {method: decode, decodes: entities}
      - {method: a link, flows: [1 -> result, {flow: 2 -> result, prefix: '<a href="', removes: less greater double-quote}]}
      - {method: label button submitButton mailto, flows: 1 -> result}
      - {method: tag, flows: 2 3 -> result}
      - {method: script, flows: 1 -> result, prefix: <script>}
      - {method: "*"}
  - class: yii\helpers\HtmlPurifier
    methods: [{method: process, removes: less greater}]
  - class: yii\helpers\Json
    methods:
      - {method: encode, flows: 1 -> result as data, quote: '"', removes: unescaped-double-quote}
      - {method: htmlEncode, flows: 1 -> result as data, quote: '"', removes: less greater single-quote double-quote ampersand}
      - {method: decode, flows: 1 -> result as data, decodes: escapes}
  - class: yii\helpers\Url
    methods:
      - {method: to, flows: 1 -> result}
      - {method: toRoute current home base canonical}
  - class: yii\helpers\ArrayHelper
    methods: [{method: getValue, behaviour: element}]

  - class: yii\db\Connection
    methods:
      - {method: createCommand, returns: yii\db\Command}
      - {method: quoteValue, removes: unescaped-single-quote, quote: "'"}
      - {method: quoteColumnName quoteTableName quoteSql, flows: 1 -> result}
      - {method: transaction cache, callback: 1, flows: callback -> result}
      - {method: "*"}
  # A condition is bound if it is an array, and is SQL if it is a text.
  - class: yii\db\Query
    methods:
      - {method: &rows all one column scalar queryAll queryOne queryRow queryColumn queryScalar}
      - {method: count exists execute, is: textless}
      - {method: "*", returns: static}
  - {class: yii\db\Command yii\db\ActiveQuery, extends: yii\db\Query}
  - class: yii\db\ActiveRecord
    methods:
      - {method: find findBySql hasOne hasMany, returns: yii\db\ActiveQuery}
      - {method: getDb getDbConnection, returns: yii\db\Connection}
      - {method: model, returns: static}
      - {method: findOne findAll findByPk findByAttributes findAllByAttributes findAllBySql updateAll deleteAll save delete validate}

  - {class: CHttpRequest, extends: yii\web\Request, if-used: true}
  - {class: CController, extends: yii\web\Controller, if-used: true}
  - {class: CHtml, extends: yii\helpers\Html, if-used: true}
  - {class: CDbConnection, extends: yii\db\Connection, if-used: true}
  - {class: CDbCommand CDbCriteria, extends: yii\db\Query, if-used: true}
  - {class: CActiveRecord, extends: yii\db\ActiveRecord, if-used: true}

sources:
  - {class: yii\web\Request, field: queryParams bodyParams rawBody queryString referrer urlReferrer userAgent headers cookies}
  - {class: yii\web\Request, field: url absoluteUrl pathInfo requestUri, removes: scheme root}
  - {kind: database, class: yii\db\Query, method: *rows}
  - {kind: database, class: yii\db\ActiveRecord, method: findOne findAll findByPk findByAttributes findAllByAttributes}

tasks:
  - id: sqli
    sinks:
      - {class: yii\db\Connection, method: createCommand, argument: 1}
      - class: yii\db\Query
        argument: 1
        method: >-
          setSql setRawSql setText select addSelect from where andWhere orWhere having andHaving orHaving
          groupBy addGroupBy orderBy addOrderBy order group union onCondition addCondition
      - {class: yii\db\Query, method: innerJoin leftJoin rightJoin delete, argument: 2}
      - {class: yii\db\Query, method: join update, argument: 3}
      - {class: yii\db\ActiveRecord, method: findBySql findAllBySql countBySql deleteAll, argument: 1}
      - {class: yii\db\ActiveRecord, method: updateAll, argument: 2}
      - {class: CActiveRecord, method: find findAll count exists, argument: 1}
      - {class: yii\db\Expression CDbExpression, method: __construct, argument: 1}
