<?php
namespace Shop\Controller;

use Laminas\Db\Sql\Select;
use Laminas\Mvc\Controller\AbstractActionController;
use Laminas\View\Model\ViewModel;

class StockController extends AbstractActionController
{
    public function findItemAction()
    {
        $item = $this->params()->fromQuery('item');
        (new Select('stock'))->where(['item' => $item]);
        (new Select('stock'))->where("item = '$item'"); // expect: sqli
        return new ViewModel(['item' => $item]);
    }

    public function listAction()
    {
        return ['shelf' => $this->params()->fromRoute('shelf')];
    }
}
