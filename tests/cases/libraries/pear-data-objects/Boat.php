<?php
class Boat extends DB_DataObject {
    public $__table = 'boats';
    public $name;
    public $berth;
}
