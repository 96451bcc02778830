# Magento 1 and 2. Their requests and database adapters are Zend Framework's.
framework:
  name: magento
  defines: Mage
  signs: Magento\ Mage
  # A theme names its classes only in comments.
  method-signs: escapeHtml escapeHtmlAttr escapeJs escapeUrl getChildHtml

models:
  # Templates seldom say what $block is, and services come out of factories.
  - {method: getRequest, returns: Laminas\Http\Request, if-used: true}
  - {method: getConnection getReadConnection _getReadAdapter _getWriteAdapter, returns: Laminas\Db\Adapter\AdapterInterface, if-used: true}
  - {method: getSelect, returns: Laminas\Db\Sql\Select, if-used: true}

classes:
  - {class: Magento\Framework\App\RequestInterface Magento\Framework\App\Request\Http, extends: Laminas\Http\Request}
  - {class: Magento\Framework\App\ResponseInterface Magento\Framework\App\Response\Http, extends: Laminas\Http\Response}
  - {class: Magento\Framework\DB\Adapter\AdapterInterface Magento\Framework\DB\Adapter\Pdo\Mysql, extends: Laminas\Db\Adapter\AdapterInterface}
  - {class: Magento\Framework\DB\Select, extends: Laminas\Db\Sql\Select}
  - class: Magento\Framework\App\ResourceConnection Magento\Framework\Model\ResourceModel\Db\AbstractDb
    methods:
      - {method: getConnection, returns: Laminas\Db\Adapter\AdapterInterface}
      - {method: getTableName getTable, flows: 1 -> result}

  - class: Magento\Framework\Escaper
    methods:
      - {method: escapeHtml htmlEscape, removes: less greater single-quote double-quote, unknown-receiver: true}
      - {method: escapeHtmlAttr, keeps: word punctuation scheme, unknown-receiver: true}
      - {method: escapeJs escapeCss, keeps: word, unknown-receiver: true}
      - {method: escapeUrl escapeXssInUrl, removes: less greater single-quote double-quote scheme}
      - {method: encodeUrlParam, keeps: word punctuation percent}
      - {method: escapeQuote quoteEscape, removes: less greater single-quote double-quote}
      - {method: stripTags, removes: less}
  - class: Magento\Framework\View\Element\AbstractBlock
    extends: Magento\Framework\Escaper
    fields: {_request: Laminas\Http\Request, _escaper: Magento\Framework\Escaper}
    methods:
      - {method: getRequest, returns: Laminas\Http\Request}
      - {method: getUrl, flows: 2 -> result as text, keeps: word punctuation percent}
      - {method: getChildHtml getViewFileUrl}
  - class: Magento\Framework\View\Element\Template Magento\Backend\Block\Template Mage_Core_Block_Abstract Mage_Core_Block_Template
    extends: Magento\Framework\View\Element\AbstractBlock
    if-used: true
  - class: Magento\Framework\App\Action\Action
    fields: {_request: Laminas\Http\Request, _response: Laminas\Http\Response}
    methods:
      - {method: getRequest, returns: Laminas\Http\Request}
      - {method: getResponse, returns: Laminas\Http\Response}
      - {method: _redirectUrl, flows: 1 -> channel(redirect-target)}
      - {method: _redirect _forward}
  - class: Magento\Backend\App\Action Mage_Core_Controller_Front_Action Mage_Adminhtml_Controller_Action
    extends: Magento\Framework\App\Action\Action
    if-used: true
  - class: Magento\Framework\Controller\Result\RedirectFactory
    methods: [{method: create, returns: Magento\Framework\Controller\Result\Redirect}]
  - class: Magento\Framework\Controller\Result\Redirect
    methods:
      - {method: setUrl, flows: 1 -> channel(redirect-target), returns: static}
      - {method: "*", returns: static}
  - class: Magento\Framework\Controller\Result\RawFactory
    methods: [{method: create, returns: Magento\Framework\Controller\Result\Raw}]
  - class: Magento\Framework\Controller\Result\Raw
    methods:
      - {method: setContents, flows: 1 -> channel(response-body), returns: static}
      - {method: "*", returns: static}
