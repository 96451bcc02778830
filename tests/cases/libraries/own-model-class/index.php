<?php
// CakePHP has classes of these names, but this program does not use it.
class Model
{
    public function query($name)
    {
        return $name;
    }
}

class Controller
{
    public function redirect($label)
    {
        echo $label; // expect: xss
    }
}

(new Controller())->redirect((new Model())->query($_GET['name']));
