# Laminas, and Zend Framework 1 to 3, whose classes stand for those of Laminas.
framework: {name: laminas, defines: Zend_Loader, signs: Laminas\ Zend\ Zend_Controller_Action Zend_Db_Table_Abstract Zend_Db Zend_Registry}

handlers:
  - extends: Laminas\Mvc\Controller\AbstractActionController
    method: "*Action"
    behaviour: returned-view
    callback: 1
    with: {this: Laminas\View\Renderer\PhpRenderer, ending: action, as-fields: true}

classes:
  - class: Laminas\Mvc\Controller\AbstractActionController
    fields: {request: Laminas\Http\Request, _request: Laminas\Http\Request}
    methods:
      - {method: params, flows: {flow: channel(route-parameter) -> result, unless: {1: "-"}}, returns: Laminas\Mvc\Controller\Plugin\Params}
      - {method: _getParam getParam _getAllParams getAllParams, flows: channel(request-input) 2 -> result}
      - {method: getRequest, returns: Laminas\Http\Request}
      - {method: getResponse, returns: Laminas\Http\Response}
      - {method: redirect _redirect, flows: 1 -> channel(redirect-target), returns: Laminas\Mvc\Controller\Plugin\Redirect}
  - class: Laminas\Mvc\Controller\Plugin\Params
    methods:
      - {method: fromQuery fromPost fromHeader fromFiles, flows: channel(request-input) 2 -> result}
      - {method: fromRoute, flows: channel(route-parameter) 2 -> result}
      - {method: __toString, flows: this -> result}
  - class: Laminas\Mvc\Controller\Plugin\Redirect
    methods:
      - {method: toUrl, flows: 1 -> channel(redirect-target)}
      - {method: toRoute refresh}
  - class: Laminas\Http\Request
    methods:
      - {method: getQuery getPost getParam getParams getUserParam getCookie getPostValue getQueryValue, flows: channel(request-input) 2 -> result}
      - {method: getServer, behaviour: variable, with: {name: $_SERVER}}
      - {method: getRequestUri getUriString getUri getPathInfo getOriginalPathInfo, flows: channel(request-uri) -> result}
      - method: >-
          getMethod getScheme getHttpHost getBaseUrl getBasePath getClientIp getModuleName getControllerName
          getActionName getFullActionName getRouteName getFrontName getVersion
      - is: textless
        method: isGet isPost isPut isDelete isHead isOptions isXmlHttpRequest isAjax isSecure isDispatched has setParam setParams setDispatched
      - {method: "*", flows: channel(request-input) -> result}
  - class: Laminas\Http\Response
    methods:
      - {method: setContent setBody appendBody, flows: 1 -> channel(response-body), returns: static}
      - {method: setRedirect, flows: 1 -> channel(redirect-target), returns: static}
      - {method: setHeader addHeaderLine, behaviour: content-type, flows: {flow: 2 -> channel(redirect-target), when: {1: Location}}, returns: static}
      - {method: "*", returns: static}

  - class: Laminas\View\Model\ViewModel
    methods:
      - method: __construct setVariable setVariables
        behaviour: view-variable
        with: {this: Laminas\View\Renderer\PhpRenderer, ending: action, as-fields: true, named-by: settemplate}
        returns: static
      - {method: setTemplate, flows: 1 -> channel(template-path), prefix: /srv/views/, returns: static}
      - {method: "*", returns: static}
  - class: Laminas\View\Model\JsonModel
    methods: [{method: "*"}]
  - class: Laminas\Escaper\Escaper
    methods:
      - {method: escapeHtml escape, removes: less greater single-quote double-quote}
      - {method: escapeHtmlAttr, keeps: word punctuation scheme}
      - {method: escapeJs escapeCss, keeps: word}
      - {method: escapeUrl, keeps: word punctuation percent}
  - class: Laminas\View\Renderer\PhpRenderer
    extends: Laminas\Escaper\Escaper
    methods:
      - {method: partial render, behaviour: named-view, with: {this: Laminas\View\Renderer\PhpRenderer, as-fields: true}}
      - {method: translate, flows: 1 -> result}
      - {method: url headTitle headMeta form formRow formElement formInput formLabel paginationControl}

  - class: Laminas\Db\Adapter\AdapterInterface
    fields: {platform: Laminas\Db\Adapter\AdapterInterface}
    methods:
      - {method: getPlatform getDriver getConnection, returns: static}
      - {method: quoteValue quoteValueList quote, flows: 1 1.each -> result, removes: unescaped-single-quote, quote: "'"}
      - {method: quoteIdentifier, removes: backtick, quote: "`"}
      - {method: quoteInto quoteTrustedValue getTableName, flows: 1 -> result}
      - {method: select, returns: Laminas\Db\Sql\Select}
      - {method: update, flows: 3 3.listed 3.keys -> channel(sql-part), is: textless}
      - {method: delete, flows: 2 2.listed 2.keys -> channel(sql-part), is: textless}
      - {method: "*"}
  # Of an array of conditions, only the values that stand under a column's name are bound.
  - class: Laminas\Db\Sql\Select
    methods:
      - {method: where orWhere having orHaving, flows: &conditions 1 1.listed 1.keys -> channel(sql-part), returns: static}
      - {method: "*", returns: static}
  - class: Laminas\Db\Sql\Sql
    methods:
      - {method: select update delete insert, returns: Laminas\Db\Sql\Select}
      - {method: "*"}
  - class: Laminas\Db\TableGateway\TableGatewayInterface
    methods:
      - {method: select delete fetchAll fetchRow, flows: *conditions, returns: Laminas\Db\Sql\Select}
      - {method: update, flows: 2 2.listed 2.keys -> channel(sql-part), is: textless}
      - {method: getAdapter getDefaultAdapter, returns: Laminas\Db\Adapter\AdapterInterface}
      - {method: getSql, returns: Laminas\Db\Sql\Sql}
      - {method: insert find selectWith}

  - class: >-
      Laminas\Mvc\Controller\AbstractRestfulController Zend\Mvc\Controller\AbstractActionController
      Zend\Mvc\Controller\AbstractRestfulController Zend_Controller_Action
    extends: Laminas\Mvc\Controller\AbstractActionController
    if-used: true
  - {class: Laminas\Http\PhpEnvironment\Request Zend\Http\Request Zend\Http\PhpEnvironment\Request Zend_Controller_Request_Http, extends: Laminas\Http\Request, if-used: true}
  - {class: Zend\Http\Response Zend_Controller_Response_Http, extends: Laminas\Http\Response, if-used: true}
  - {class: Zend\View\Model\ViewModel, extends: Laminas\View\Model\ViewModel}
  - {class: Zend\View\Model\JsonModel, extends: Laminas\View\Model\JsonModel}
  - {class: Zend\Escaper\Escaper, extends: Laminas\Escaper\Escaper}
  - {class: Laminas\Db\Adapter\Adapter Zend\Db\Adapter\Adapter Zend\Db\Adapter\AdapterInterface Zend_Db_Adapter_Abstract, extends: Laminas\Db\Adapter\AdapterInterface, if-used: true}
  - {class: Laminas\Db\Sql\Update Laminas\Db\Sql\Delete Zend\Db\Sql\Select Zend_Db_Select, extends: Laminas\Db\Sql\Select, if-used: true}
  - {class: Zend\Db\Sql\Sql, extends: Laminas\Db\Sql\Sql}
  - class: Laminas\Db\TableGateway\TableGateway Laminas\Db\TableGateway\AbstractTableGateway Zend\Db\TableGateway\TableGateway Zend_Db_Table_Abstract
    extends: Laminas\Db\TableGateway\TableGatewayInterface
    if-used: true

sources:
  - {kind: database, class: Laminas\Db\Adapter\AdapterInterface, method: &fetches fetchAll fetchRow fetchOne fetchCol fetchPairs fetchAssoc}

tasks:
  - id: sqli
    sinks:
      - {class: Laminas\Db\Adapter\AdapterInterface, method: query execute createStatement rawQuery multiQuery, argument: 1}
      - {class: Laminas\Db\Adapter\AdapterInterface, method: *fetches, argument: 1}
      - class: Laminas\Db\Sql\Expression Laminas\Db\Sql\Literal Laminas\Db\Sql\Predicate\Expression Zend\Db\Sql\Expression Zend_Db_Expr
        method: __construct
        argument: 1
