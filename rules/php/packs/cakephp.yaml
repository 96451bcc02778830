# CakePHP 2 to 5. The classes of version 2 have no namespace, and stand for the later ones.
marker: pluginSplit Cake\Core\pluginSplit
framework: {name: cakephp, defines: CakeRequest, signs: Cake\ AppController AppModel ClassRegistry CakeLog CakePlugin CakeSession}

handlers:
  # What follows the action in the address becomes its arguments.
  - extends: Cake\Controller\Controller
    except: _* initialize before* after* isAuthorized implementedEvents
    flows: channel(route-parameter) -> callback(1+)

models:
  - {function: h Cake\Core\h, removes: less greater single-quote double-quote, is: fallback}
  - {function: __d __x, flows: 2 -> result; 3+ -> result as text, is: fallback}
  - {function: __n __dx, flows: 1+ -> result as text, is: fallback}
  # A controller's tables are in fields that it does not declare.
  - {method: find, flows: &options 2.$conditions 2.$conditions.listed 2.$conditions.keys 2.$order -> channel(sql-part), returns: Cake\Database\Query, if-used: true}

classes:
  - class: Cake\Controller\Controller
    fields: {request: Cake\Http\ServerRequest, response: Cake\Http\Response}
    methods:
      - {method: getRequest, returns: Cake\Http\ServerRequest}
      - {method: getResponse, returns: Cake\Http\Response}
      - {method: set, behaviour: view-variable, with: {this: Cake\View\View, named-by: render settemplate}}
      - {method: render, behaviour: named-view, with: {this: Cake\View\View}, flows: 1 -> channel(template-path), prefix: /srv/views/}
      - {method: redirect, flows: 1 -> channel(redirect-target)}
      - {method: referer, flows: {flow: channel(request-headers) -> result, when: {2: "false"}}}
      - {method: fetchTable loadModel, returns: Cake\ORM\Table}
      - {method: paginate loadComponent viewBuilder log}
  - class: Cake\Http\ServerRequest
    extends: Psr\Http\Message\ServerRequestInterface
    methods:
      - {method: getQuery getData getCookie, flows: channel(request-input) 2 -> result}
      - {method: query data, flows: {flow: channel(request-input) -> result, when: {2: "-"}}}
      - {method: getParam param, flows: {flow: channel(route-parameter) -> result, unless: {1: controller action plugin prefix admin _*}}}
      - {method: getEnv env, behaviour: variable, with: {name: $_SERVER}}
      - {method: getRequestTarget getPath here, flows: channel(request-uri) -> result}
      - {method: referer, flows: {flow: channel(request-headers) -> result, when: {1: "false"}}}
      - {method: header, flows: channel(request-input) -> result}
      # Its argument names a decoder. That tells it from the method of a form's helper.
      - {method: input, flows: {flow: channel(request-input) -> result, when: {1: ["-", "*decode", "*::build", "*_load_string", unserialize]}}}
      - {method: getSession session, returns: Cake\Http\Session}
      - {method: is isAll allowMethod onlyAllow accepts addDetector port offsetExists, is: textless}
      - {method: clientIp host domain subdomains scheme method getAttribute getFlash offsetGet}
  - class: Cake\Http\Response
    extends: Psr\Http\Message\ResponseInterface
    methods:
      - {method: withStringBody body, flows: 1 -> channel(response-body), returns: static}
      - {method: withLocation location, flows: 1 -> channel(redirect-target), returns: static}
      # It refuses a path that climbs, but not one from the root.
      - {method: withFile file, flows: 1 -> channel(file-path), removes: climb, returns: static}
      - {method: withType type withDownload, returns: Cake\Http\TypedResponse}
  - class: Cake\Http\TypedResponse
    methods: [{method: "*", returns: static}]
  - class: Cake\Http\Session
    methods:
      - {method: read consume, behaviour: session-read}
      - {method: write, behaviour: session-write}
      - {method: check delete destroy id, is: textless}
  - class: Cake\Routing\Router
    methods: [{method: url normalize, flows: 1 -> result}]
  - class: Cake\Utility\Hash
    methods: [{method: get, behaviour: element}, {method: insert, behaviour: with-element}]

  - class: Cake\View\View
    fields: {request: Cake\Http\ServerRequest, Html: Cake\View\Helper\HtmlHelper, Form: Cake\View\Helper, Paginator: Cake\View\Helper, Url: Cake\View\Helper, Number: Cake\View\Helper, Time: Cake\View\Helper}
    field-suffix: Helper
    methods:
      - {method: getRequest, returns: Cake\Http\ServerRequest}
      - {method: element, behaviour: named-view, with: {this: Cake\View\View, folder: element elements, inherits: true}}
      - {method: assign append prepend, flows: 2 -> channel(response-body)}
      - {method: fetch start end extend}
  # Helpers escape what they are given, but for the contents of a tag.
  - class: Cake\View\Helper
    methods: [{method: "*"}]
  - class: Cake\View\Helper\HtmlHelper
    extends: Cake\View\Helper
    methods:
      - {method: link, flows: {flow: 1 -> result, when: {3.$escape: "false"}}}
      - {method: tag div para, flows: {flow: 2 -> result, unless: {3.$escape: "true"}}}
      - {method: scriptBlock, flows: 1 -> result, prefix: <script>}
  # It escapes values and attributes, but not the markup that goes around a control.
  - class: FormHelper
    if-used: true
    methods:
      - {method: label, flows: 2 -> result as text}
      - {method: button postButton, flows: {flow: 1 -> result as text, unless: {2.$escape: "true"}}}
      - {method: input submit, flows: 2.$label 2.$label.$text 2.$before 2.$between 2.$after 2.$legend -> result as text}
      - {method: radio, flows: 2.each 3.$legend 3.$separator 3.$between -> result as text}
      - {method: select, flows: {flow: 2.each -> result as text, when: {3.$escape: "false"}}}
      - {method: error, flows: {flow: 2 -> result as text, when: {3.$escape: "false"}}}
      - {method: create end secure text password email number textarea hidden file checkbox day month year hour minute meridian dateTime _getInput}
  # The parts that an application's own helpers build on. Arrays become attributes, and are escaped.
  - class: HtmlHelper
    if-used: true
    methods: [{method: useTag, flows: 2+ -> result as text}]
  - {class: View, if-used: true, field-suffix: Helper}
  - class: Helper
    if-used: true
    field-suffix: Helper
    methods:
      - {method: _initInputField, flows: 2 -> result; channel(request-input) -> result.$value}
      - {method: setEntity}
  # These remember their answers in tables that all callers share.
  - class: Inflector Cake\Utility\Inflector
    if-used: true
    methods:
      - {method: pluralize singularize camelize underscore humanize tableize classify variable dasherize delimit, flows: 1 -> result}
  - class: DboSource
    if-used: true
    methods: [{method: cacheMethod, flows: 3 -> result}]

  - class: Cake\Datasource\ConnectionManager
    methods: [{method: get getDataSource, returns: Cake\Database\Connection}]
  - class: Cake\Database\Connection
    methods:
      - {method: execute query prepare, returns: PDOStatement}
      - {method: quote value, removes: unescaped-single-quote, quote: "'"}
      - {method: newQuery selectQuery updateQuery deleteQuery insertQuery, returns: Cake\Database\Query}
      - {method: transactional, callback: 1, flows: callback -> result}
      - {method: "*"}
  - {class: Cake\Datasource\ConnectionInterface, extends: Cake\Database\Connection}
  - class: Cake\ORM\TableRegistry Cake\ORM\Locator\TableLocator
    methods:
      - {method: get, returns: Cake\ORM\Table}
      - {method: getTableLocator, returns: Cake\ORM\Locator\TableLocator}
  # Of an array of conditions, only the values that stand under a column's name are bound.
  - class: Cake\ORM\Table
    methods:
      - {method: find query selectQuery updateQuery deleteQuery, flows: *options, returns: Cake\Database\Query}
      - {method: deleteAll exists, flows: &conditions 1 1.listed 1.keys -> channel(sql-part), is: textless}
      - {method: getConnection connection getDataSource, returns: Cake\Database\Connection}
      - {method: get save saveOrFail delete}
  - class: Cake\Database\Query
    methods:
      - method: where andWhere orWhere having andHaving select order orderBy orderAsc orderDesc orderByAsc orderByDesc group groupBy epilog newExpr
        flows: *conditions
        returns: static
      - {method: &rows first firstOrFail all toArray toList}
      - {method: offsetGet, behaviour: own-element}
      - {method: "*", returns: static}
  - {class: Cake\ORM\Query Cake\ORM\Query\SelectQuery Cake\Database\Query\SelectQuery, extends: Cake\Database\Query}
  - class: Cake\Model
    methods:
      - {method: find, flows: *options}
      - {method: query, flows: 1 -> channel(sql-part)}
      - {method: updateAll, flows: 1.each 2 2.listed -> channel(sql-part), is: textless}
      - {method: deleteAll hasAny, flows: *conditions, is: textless}
      - {method: getDataSource, returns: Cake\Database\Connection}
      - {method: read field save saveAll saveField delete exists}

  - {class: Controller AppController, extends: Cake\Controller\Controller, if-used: true}
  - {class: Model AppModel, extends: Cake\Model, if-used: true}
  - {class: CakeRequest, extends: Cake\Http\ServerRequest, if-used: true}
  - {class: CakeResponse, extends: Cake\Http\Response, if-used: true}
  - {class: CakeSession SessionComponent, extends: Cake\Http\Session, if-used: true}
  - {class: ConnectionManager, extends: Cake\Datasource\ConnectionManager, if-used: true}
  - {class: Hash, extends: Cake\Utility\Hash, if-used: true}
  - {class: Router, extends: Cake\Routing\Router, if-used: true}

sources:
  - {class: Cake\Http\ServerRequest, field: data query}
  - {class: Cake\Controller\Controller, field: data passedArgs}
  - {kind: database, class: Cake\Database\Query, method: *rows}
  - {kind: database, class: Cake\Model, method: find read field query}

tasks:
  - id: sqli
    sinks:
      - {class: Cake\Database\Connection, method: execute query prepare rawQuery fetchAll, argument: 1}
